; A parameter that is read twice would not repay the saving and restoring of a register.
; run: -RA -m i386
; remark: no register: v0 would gain less
; no-remark: variable in a register
; in: f
; lacks: mes 3,

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,2
 lol 0
 lol 0
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 7
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
