; The 68020's back end would go on with the product as it was before the store rounded it.
; run: -SP -m m68020
; has: ciu
; run: -SP -m i386
; lacks: ciu
 mes 2,4,4
a
 con 1.5F4
b
 bss 4,0,1
 exp $main
 pro $main,0
 loe a
 loe a
 mlf 4
 ste b
 loe b
 cal $show
 asp 4
 loc 0
 ret 4
 end
