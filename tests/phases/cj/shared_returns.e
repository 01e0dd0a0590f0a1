; Equal returns are shared for size. For time, that would add a jump to a usual path.
; run: -CJ -S -m powerpc
; remark: tails merged
; in: f
; count: 1 loc 77
; run: -CJ -m powerpc
; remark: a busy path would gain a jump
; in: f
; count: 2 loc 77

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 1
 cal $show
 asp 4
 loc 77
 cal $show
 asp 4
 loc 5
 ret 4
1
 loc 2
 cal $show
 asp 4
 loc 77
 cal $show
 asp 4
 loc 5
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
