; After a[i] = 1 and a store through a pointer, the i386's back end would take 1 for a[i]. The load is written
; in another form, but only if a store lies between.
; run: -RA -m i386
; in: risky
; has: exg 4
; in: safe
; lacks: exg 4
; run: -RA -m m68020
; in: risky
; lacks: exg 4

 mes 2,4,4
a
 bss 16,0,1

 exp $risky
 pro $risky,0
 mes 3,0,4,0,1
 mes 3,4,4,2,1
 loc 1
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 sti 4
 loc 2
 sil 4
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 loi 4
 ret 4
 end

 exp $safe
 pro $safe,0
 mes 3,0,4,0,1
 mes 3,4,4,2,1
 loc 2
 sil 4
 loc 1
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 sti 4
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 loi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae a+4
 loc 1
 cal $risky
 asp 8
 lfr 4
 cal $show
 asp 4
 lae a+4
 loc 1
 cal $safe
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
