; PowerPC's assembler cannot add 128M to a symbol, so that is done in a register.
; run: -UD -m powerpc
; lacks: flash-
; has: adp -134217728
; run: -UD -m i386
; has: flash-134217728
 mes 2,4,4
flash
 con 2U1,3U1,5U1,7U1
 exp $fetch
 pro $fetch,0
 lae flash
 lol 0
 loc 134217728
 sbi 4
 ads 4
 loi 1
 ret 4
 end
 exp $main
 pro $main,0
 loc 134217730
 cal $fetch
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
