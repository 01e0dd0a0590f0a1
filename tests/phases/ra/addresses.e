; The address of a table gets a register where an address costs something, and not where it is free.
; run: -RA -m powerpc
; remark: constant in a register
; run: -RA -m m68020
; in: f
; has: mes 3,-[0-9]+,4,2,
; run: -RA -m i386
; no-remark: constant in a register

 mes 2,4,4
table
 con 5,6,7,8

 exp $f
 pro $f,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 zrl -8
 zrl -4
1
 lae table
 lol -4
 loc 3
 and 4
 loc 2
 sli 4
 ads 4
 loi 4
 lol -8
 adi 4
 stl -8
 inl -4
 lol -4
 loc 40
 blt *1
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
