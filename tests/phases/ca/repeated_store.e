; After t = a[i] and a store through a pointer, the i386's back end would take a[i] = t for needless.
; run: -RA -m i386
; in: restore
; has: exg 4
; run: -RA -m m68020
; in: restore
; lacks: exg 4

 mes 2,4,4
a
 bss 16,7,1

 exp $restore
 pro $restore,4
 mes 3,0,4,0,1
 mes 3,4,4,2,1
 mes 3,-4,4,0,1
1
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 loi 4
 stl -4
 loc 2
 sil 4
 lol -4
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 sti 4
 lol -4
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 del 0
 lol 0
 zge *1
 ret 0
 end

 exp $main
 pro $main,0
 lae a
 loc 2
 cal $restore
 asp 8
 loc 0
 ret 4
 end
