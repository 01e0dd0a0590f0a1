; The i386 would take the register that was loaded from a[i] for a copy of what is stored there later.
; run: -RA -m i386
; in: replaced
; has: exg 4
; in: elsewhere
; lacks: exg 4
; run: -RA -m powerpc
; in: replaced
; lacks: exg 4

 mes 2,4,4
table
 con 1, 2, 3, 4, 5

 exp $replaced
 pro $replaced,8
 mes 3,0,4,0,9
 mes 3,-4,4,0,9
 mes 3,-8,4,0,9
 zrl -8
1
 lae table
 lol -8
 loc 2
 sli 4
 ads 4
 loi 4
 stl -4
 lol -4
 loc 8
 sli 4
 lae table+0
 lol -8
 loc 2
 sli 4
 ads 4
 sti 4
 lol -4
 com 4
 ste table+16
 lol -4
 lol -4
 mli 4
 ste table+12
 inl -8
 lol -8
 loc 3
 blt *1
 lol -4
 ret 4
 end

 exp $elsewhere
 pro $elsewhere,8
 mes 3,0,4,0,9
 mes 3,-4,4,0,9
 mes 3,-8,4,0,9
 zrl -8
1
 lae table
 lol -8
 loc 2
 sli 4
 ads 4
 loi 4
 stl -4
 lol -4
 loc 8
 sli 4
 lae table+4
 lol -8
 loc 2
 sli 4
 ads 4
 sti 4
 lol -4
 com 4
 ste table+16
 lol -4
 lol -4
 mli 4
 ste table+12
 inl -8
 lol -8
 loc 3
 blt *1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 cal $replaced
 lfr 4
 cal $show
 asp 4
 cal $elsewhere
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
