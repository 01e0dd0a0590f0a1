; A routine such as write may be the program's own, in a module that is compiled apart, and leave by longjmp.
;
;     jmp_buf place;
;     int main(void) { static int n; if (setjmp(place)) return n; n = 7; write(1, place, 0); n = 2; return 0; }
;
; run: -O3 -m i386
; in: main
; has: loc 7$
; run: -O3 -m i386 -a
; in: main
; lacks: loc 7$
 mes 2,4,4
 exa place
place
 bss 128,0,1
n
 bss 4,0,1

 exp $main
 pro $main,0
 mes 11
.1
 rom *1
 loe .1
 loc 0
 lae place
 cal $__setjmp
1
 asp 12
 lfr 4
 zeq *2
 loe n
 ret 4
2
 loc 7
 ste n
 loc 0
 lae place
 loc 1
 cal $write
 asp 12
 loc 2
 ste n
 loc 0
 ret 4
 end 0
