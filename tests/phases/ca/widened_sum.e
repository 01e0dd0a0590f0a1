; The 68020's back end would widen a sum that wraps by its true sign. After a nop it looks at the word again.
; run: -O0 -m m68020
; in: sum
; has: nop
; in: global
; lacks: nop
; run: -O0 -m i386
; in: sum
; lacks: nop

 mes 2,4,4
word
 con 5

 exp $sum
 pro $sum,0
 lol 0
 loe word
 adu 4
 loc 4
 loc 8
 cii
 cal $show
 asp 8
 ret 0
 end

 exp $global
 pro $global,0
 loe word
 loc 4
 loc 8
 cii
 cal $show
 asp 8
 ret 0
 end

 exp $main
 pro $main,0
 loc 2147483647
 cal $sum
 asp 4
 cal $global
 loc 0
 ret 4
 end
