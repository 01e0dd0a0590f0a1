; Each arm returns its own result, and the variable goes. Where a return is long, size shares the exit again.
; run: -BO -m i386
; remark: result returned directly
; in: f
; lacks: stl
; fewer-steps
; run: -BO -S -m m68020
; in: f
; lacks: stl
; count: 1 ret 4

 mes 2,4,4
 exp $g
 pro $g,0
 loc 1
 cal $show
 asp 4
 loc 4
 ret 4
 end

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
 zeq *1
 cal $g
 lfr 4
 stl -4
 bra *2
1
 loc 5
 stl -4
2
 lol -4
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
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
