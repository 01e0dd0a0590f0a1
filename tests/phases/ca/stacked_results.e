; A result that the next statement reads once stays on the stack. One that must wait while memory is read, and
; then changed by another call, keeps its order.
; run: -O0 -m i386
; in: simple
; lacks: stl
; has: exg 4

 mes 2,4,4
g
 con 10

 exp $next
 pro $next,0
 ine g
 loe g
 ret 4
 end

 exp $simple
 pro $simple,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 cal $next
 lfr 4
 stl -4
 lol 0
 lol -4
 sbi 4
 ret 4
 end

 exp $ordered
 pro $ordered,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 cal $next
 lfr 4
 stl -4
 cal $next
 lfr 4
 stl -8
 lol -4
 loe g
 mli 4
 lol -8
 sbi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 100
 cal $simple
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $ordered
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
