; The 68020's back end may return one half of a computed double word twice, so a nop sends both by way of the stack.
; run: -O0 -m m68020
; in: computed
; has: nop
; in: fetched
; lacks: nop
; run: -O0 -m i386
; in: computed
; lacks: nop

 mes 2,4,4
operand
 con 5I8

 exp $computed
 pro $computed,0
 ldl 0
 lde operand
 adi 8
 ret 8
 end

 exp $fetched
 pro $fetched,0
 lde operand
 ret 8
 end

 exp $main
 pro $main,0
 cal $fetched
 lfr 8
 cal $computed
 asp 8
 lfr 8
 loc 8
 loc 4
 cuu
 cal $show
 asp 4
 loc 0
 ret 4
 end
