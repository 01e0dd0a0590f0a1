; The report's figure 11.1: after A := B a use of A reads B, but not once B has changed.
; run: -UD -m i386
; remark: copy propagated
; fewer-steps
; in: f
; lacks: stl
; in: g
; has: stl
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 lol 0
 stl -4
 lol 0
 zeq *1
 lol -4
 cal $show
 asp 4
1
 lol -4
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 lol 0
 stl -4
 lol 0
 zeq *1
 loc 9
 stl 0
1
 lol -4
 lol 0
 sbi 4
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
 loc 0
 ret 4
 end
