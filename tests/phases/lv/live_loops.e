; A loop stays if it may not end, leaves a value, or has an effect. Some have a dead product, so as not to be
; delay loops, which stay in any case.
; run: -LV -m i386
; no-remark: dead loop removed
; remark: even_step, .*loop not removed: it may not end
; remark: up_to, .*loop not removed: it may not end
; remark: sometimes, .*loop not removed: it may not end
; remark: chasing, .*loop not removed: it may not end
 mes 2,4,4
g
 con 0

 pro $even_step,8
 mes 3,0,4,0,2
 mes 3,-8,4,0,1
1
 lol 0
 lol 0
 mli 4
 stl -8
 lol 0
 loc 2
 sbi 4
 stl 0
 lol 0
 zne *1
 ret 0
 end

 pro $up_to,8
 mes 3,-8,4,0,1
 mes 3,0,4,0,2
 mes 3,-4,4,0,2
 zrl -4
1
 lol 0
 lol 0
 mli 4
 stl -8
 inl -4
 lol -4
 lol 0
 ble *1
 ret 0
 end

 pro $sometimes,8
 mes 3,0,4,0,2
 mes 3,-8,4,0,1
1
 lol 0
 lol 0
 mli 4
 stl -8
 lol 0
 loc 7
 beq *2
 del 0
2
 lol 0
 zgt *1
 ret 0
 end

 pro $chasing,0
 mes 3,0,4,0,2
 mes 3,4,4,0,2
1
 inl 0
 lol 4
 loc 1
 sri 4
 stl 4
 lol 0
 lol 4
 blt *1
 ret 0
 end

 pro $counted,0
 mes 3,0,4,0,2
1
 inl 0
 lol 0
 loc 9
 blt *1
 lol 0
 ret 4
 end

 pro $storing,0
 mes 3,0,4,0,2
1
 ine g
 del 0
 lol 0
 zgt *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 4
 cal $even_step
 asp 4
 loc 4
 cal $up_to
 asp 4
 loc 4
 cal $sometimes
 asp 4
 loc 9
 loc 0
 cal $chasing
 asp 8
 loc 4
 cal $counted
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $storing
 asp 4
 loe g
 ret 4
 end
