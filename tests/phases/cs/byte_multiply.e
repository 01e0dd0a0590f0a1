; The 8080's mli takes -256 on top for 0, and does not wrap. So it stands neither for the other order nor for mlu.
; run: -CS -S -m i80
; in: alike
; count: 1 ml[iu] 2
; in: turned
; count: 2 mli 2
; in: wrapping
; has: mlu 2
; run: -CS -S -m i86
; in: turned
; count: 1 ml[iu] 2

 mes 2,2,2

 exp $alike
 pro $alike,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 mli 2
 cal $show
 asp 2
 lol 0
 lol 2
 mli 2
 cal $show
 asp 2
 ret 0
 end

 exp $turned
 pro $turned,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 mli 2
 cal $show
 asp 2
 lol 2
 lol 0
 mli 2
 cal $show
 asp 2
 ret 0
 end

 exp $wrapping
 pro $wrapping,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 mli 2
 cal $show
 asp 2
 lol 0
 lol 2
 mlu 2
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 loc 100
 loc -256
 cal $alike
 asp 4
 loc 100
 loc -256
 cal $turned
 asp 4
 loc 100
 loc -256
 cal $wrapping
 asp 4
 loc 0
 ret 2
 end
