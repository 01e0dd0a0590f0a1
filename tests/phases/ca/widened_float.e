; mcg has no pattern for a cff that feeds a float operator, so the value is stacked in between.
; run: -O0 -m mips
; in: main
; has: lor 1
; run: -O0 -m powerpc
; in: main
; lacks: lor 1

 mes 2,4,4
single
 con 2.5F4

 exp $main
 pro $main,0
 loe single
 loc 4
 loc 8
 cff
 loc 8
 loc 4
 cfi
 cal $show
 asp 4
 loc 0
 ret 4
 end
