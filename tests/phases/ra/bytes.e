; A character that is only compared and stored is one byte, and is loaded once. A value that may exceed a byte is compared
; whole, and a signed byte that is also used in a sum keeps its sign. The counter's step moves down to its test.
; run: -RA -a -m i80
; remark: copy.*test narrowed to a byte
; remark: total.*assignment moved to its reader
; no-remark: wide.*test narrowed
; in: copy
; lacks: cii
; count: 2 dup 2
; run: -RA -a -m i86
; no-remark: test narrowed

 mes 2,2,2
text
 con "a\377b\000"
room
 bss 4,0,1

 inp $copy
 pro $copy,2
 mes 3,0,2,2,4
 mes 3,2,2,2,4
 mes 3,-2,2,0,4
1
 lol 2
 loi 1
 loc 1
 loc 2
 cii
 stl -2
 lol 2
 adp 1
 stl 2
 lol -2
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol -2
 loc -1
 beq *1
 lol -2
 zne *1
 ret 0
 end

 inp $total
 pro $total,6
 mes 3,0,2,2,4
 mes 3,-2,2,0,4
 mes 3,-4,2,0,4
 mes 3,-6,2,0,4
 zrl -4
 loc 4
 stl -6
1
 lol 0
 loi 1
 loc 1
 loc 2
 cii
 stl -2
 lol -2
 loc 97
 beq *2
 lol -4
 lol -2
 adi 2
 stl -4
2
 del -6
 lol 0
 adp 1
 stl 0
 lol -6
 zne *1
 lol -4
 ret 2
 end

 inp $wide
 pro $wide,0
 mes 3,0,2,0,4
 lol 0
 loc 511
 and 2
 loc 1
 bne *1
 loc 5
 ret 2
1
 loc 6
 ret 2
 end

 exp $main
 pro $main,0
 lae text
 lae room
 cal $copy
 asp 4
 lae room
 cal $total
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 257
 cal $wide
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
