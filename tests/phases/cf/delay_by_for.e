; An empty FOR loop is a delay, as the compilers of Pascal and of Modula-2 write it.
;
;     for i := 1 to 50 do
;
; run: -O3 -m i386
; in: pascal
; has: nop
; in: modula
; has: nop
 mes 2,4,4
i
 bss 4,0,0

 exp $pascal
 pro $pascal,0
 loc 1
 dup 4
 loc 50
 bgt *2
1
 ste i
 loe i
 dup 4
 loc 50
 beq *2
 inc
 bra *1
2
 asp 4
 ret 0
 end 0

 exp $modula
 pro $modula,4
 mes 3,-4,4,0,4
 loc 1
 ste i
 loc 49
 stl -4
1
 lol -4
 zeq *2
 del -4
 loc 1
 loe i
 adu 4
 ste i
 bra *1
2
 ret 0
 end 4

 exp $main
 pro $main,0
 cal $pascal
 cal $modula
 loc 0
 ret 4
 end 0
