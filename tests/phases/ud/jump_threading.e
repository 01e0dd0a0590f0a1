; One way into the join gives -1 and the other a masked value, so the test of the sign is decided on each.
; run: -UD -m i386
; remark: jump threaded
; fewer-steps
; in: f
; lacks: zlt|zge
; in: g
; has: zlt|zge
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 lol 0
 zeq *1
 lol 0
 loc 127
 and 4
 stl -4
 bra *2
1
 loc -1
 stl -4
2
 lol -4
 zlt *3
 lol -4
 ret 4
3
 loc 99
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 lol 0
 zeq *1
 lol 0
 stl -4
 bra *2
1
 loc -1
 stl -4
2
 lol -4
 zlt *3
 lol -4
 ret 4
3
 loc 99
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -5
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -5
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
