; Three words move one by one. A wide load that may overlap its store reads all of them first, and a long move stays.
; run: -UD -m powerpc
; remark: block moved by words
; in: short
; lacks: blm
; in: overlapping
; lacks: loi 12
; in: long
; has: blm 40
 mes 2,4,4
 exa a
a
 con 1,2,3,4,5,6,7,8,9,10
 exa b
b
 bss 40,0,1

 exp $short
 pro $short,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 blm 12
 loe b+8
 ret 4
 end

 exp $overlapping
 pro $overlapping,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 loi 12
 lol 4
 sti 12
 loe a+12
 ret 4
 end

 exp $long
 pro $long,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 blm 40
 loe b+36
 ret 4
 end

 exp $main
 pro $main,0
 lae b
 lae a
 cal $short
 asp 8
 lfr 4
 cal $show
 asp 4
 lae a+4
 lae a
 cal $overlapping
 asp 8
 lfr 4
 cal $show
 asp 4
 lae b
 lae a
 cal $long
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
