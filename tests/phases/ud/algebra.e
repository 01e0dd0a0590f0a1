; Identities and reassociation wrap at the target's width, and a division that may trap is not dropped with its factor 0.
; run: -UD -m i86
; in: f
; has: loc -32768
; lacks: lol
; in: even
; has: and 2
; lacks: rmi
; in: trapping
; has: dvi 2
 mes 2,2,2

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 lol 0
 loc 32767
 adi 2
 loc 1
 adi 2
 lol 0
 sbi 2
 ret 2
 end

 exp $even
 pro $even,0
 mes 3,0,2,0,1
 lol 0
 loc 8
 rmi 2
 teq
 ret 2
 end

 exp $trapping
 pro $trapping,0
 mes 3,0,2,0,1
 loc 5
 lol 0
 dvi 2
 loc 0
 mli 2
 ret 2
 end

 exp $main
 pro $main,0
 loc 3
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc -8
 cal $even
 asp 2
 lfr 2
 cal $show
 asp 2
 loc -3
 cal $even
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $even
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 5
 cal $even
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 1
 cal $trapping
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $trapping
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
