; The 8086 compares a byte in memory with a masked one in one instruction. An order has no such pattern.
; run: -RA -m i86
; in: same
; has: loc 255
; in: before
; lacks: loc 255
; run: -RA -m i80
; lacks: loc 255
 mes 2,2,2
text
 rom "aba\310"
 exp $same
 pro $same,0
 lol 0
 loi 1
 lol 2
 loi 1
 bne *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end
 exp $before
 pro $before,0
 lol 0
 loi 1
 lol 2
 loi 1
 bge *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end
 exp $main
 pro $main,0
 lae text+2
 lae text
 cal $same
 asp 4
 lfr 2
 cal $show
 asp 2
 lae text+3
 lae text
 cal $same
 asp 4
 lfr 2
 cal $show
 asp 2
 lae text+3
 lae text
 cal $before
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
