; Two tests that leave for the same distant label share a jump nearby, which em_opt2 cannot bypass. A test whose target is
; near goes there itself, and so do all on a machine whose branches reach everywhere.
; run: -RA -S -m i86
; in: distant
; count: 1 loc 0$
; count: 1 bra 
; in: close
; lacks: loc 0$|bra 
; run: -RA -S -m i80
; in: distant
; lacks: loc 0$|nop

 mes 2,2,2
 exa cells
cells
 con 1,2,3,4

 exp $distant
 pro $distant,0
 lol 0
 loc 1
 beq *1
 lol 0
 loc 7
 beq *1
 lol 0
 loc 4
 bne *2
 ldc 8
 ret 4
2
 loe cells+0
 loc 300
 xor 2
 ste cells+2
 loe cells+2
 loc 301
 xor 2
 ste cells+4
 loe cells+4
 loc 302
 xor 2
 ste cells+6
 loe cells+6
 loc 303
 xor 2
 ste cells+0
 loe cells+0
 loc 304
 xor 2
 ste cells+2
 loe cells+2
 loc 305
 xor 2
 ste cells+4
 loe cells+4
 loc 306
 xor 2
 ste cells+6
 loe cells+6
 loc 307
 xor 2
 ste cells+0
 loe cells+0
 loc 308
 xor 2
 ste cells+2
 loe cells+2
 loc 309
 xor 2
 ste cells+4
 loe cells+4
 loc 310
 xor 2
 ste cells+6
 loe cells+6
 loc 311
 xor 2
 ste cells+0
 loe cells+0
 loc 312
 xor 2
 ste cells+2
 loe cells+2
 loc 313
 xor 2
 ste cells+4
 loe cells+4
 loc 314
 xor 2
 ste cells+6
 loe cells+6
 loc 315
 xor 2
 ste cells+0
1
 lde cells
 ret 4
 end

 exp $close
 pro $close,0
 lol 0
 loc 1
 beq *1
 lol 0
 loc 7
 beq *1
 lol 0
 loc 4
 bne *2
 ldc 8
 ret 4
2
 loe cells+0
 loc 300
 xor 2
 ste cells+2
 loe cells+2
 loc 301
 xor 2
 ste cells+4
1
 lde cells
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 cal $distant
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $distant
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $distant
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $distant
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $close
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $close
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $close
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $close
 asp 2
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 2
 end
