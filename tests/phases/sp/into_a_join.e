; Arms that leave the same number of bytes share the pop after their join. Arms that differ pop their own.
; run: -SP -m i386
; in: f
; count: 1 asp
; in: g
; count: 3 asp

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 1
 cal $show
 asp 4
 bra *2
1
 loc 2
 cal $show
 asp 4
2
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 1
 cal $show
 asp 4
 loc 4
 cal $show
 asp 4
 bra *2
1
 loc 2
 cal $show
 asp 4
2
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 cal $g
 asp 4
 loc 1
 cal $g
 asp 4
 loc 0
 ret 4
 end
