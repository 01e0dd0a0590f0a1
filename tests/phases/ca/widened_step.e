; The 68020's back end reads a word twice to widen it, so that load does not step its pointer.
; run: -RA -m m68020
; remark: variable in a register
; in: widen
; lacks: dup 4

 mes 2,4,4
words
 con 1,-2,3
last
 con 0I8

 exp $widen
 pro $widen,0
 mes 3,0,4,2,1
1
 lil 0
 loc 4
 loc 8
 cii
 sde last
 lol 0
 adp 4
 stl 0
 loe last
 cal $show
 asp 4
 lol 0
 lae words+12
 cmp
 zlt *1
 ret 0
 end

 exp $main
 pro $main,0
 lae words
 cal $widen
 asp 4
 loc 0
 ret 4
 end
