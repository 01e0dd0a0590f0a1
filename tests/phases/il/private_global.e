; A global that each procedure writes before it reads is a variable in each. One that a callee changes in between,
; or that carries a value from call to call, stays.
;
; run: -IL -s0 -m i386
; remark: global made a variable: scratch
; lacks: scratch
; has: shared
; has: total
 mes 2,4,4
scratch
 bss 4,0,1
shared
 bss 4,0,1
total
 bss 4,0,1

 inp $inner
 pro $inner,0
 mes 3,0,4,0,1
 lol 0
 ste shared
 loe shared
 loe shared
 mli 4
 loe total
 adi 4
 loe shared
 xor 4
 loe shared
 mli 4
 ste total
 ret 0
 end

 exp $one
 pro $one,0
 mes 3,0,4,0,1
 lol 0
 ste scratch
 loe scratch
 loe scratch
 mli 4
 ret 4
 end

 exp $two
 pro $two,0
 mes 3,0,4,0,1
 lol 0
 ste scratch
 loc 1
 ste shared
 loe scratch
 cal $inner
 asp 4
 loe shared
 cal $inner
 asp 4
 loe shared
 inc
 cal $inner
 asp 4
 loe shared
 loe scratch
 adi 4
 loe total
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $one
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $two
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $two
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
