; The 68020's routine that divides double words spoils a2. With four pointer slots, its caller saves that register.
; run: -RA -m m68020
; in: wide
; count: 4 mes 3,-[0-9]+,4,2,2
; in: main
; lacks: mes 3,-[0-9]+,4,2,2
; run: -RA -m i386
; in: wide
; lacks: mes 3,-[0-9]+,4,2,2

 mes 2,4,4
operands
 con 100I8,7I8

 exp $wide
 pro $wide,0
 lde operands
 lde operands+8
 dvu 8
 loc 8
 loc 4
 cuu
 ret 4
 end

 exp $main
 pro $main,0
 cal $wide
 lfr 4
 loc 2
 dvu 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
