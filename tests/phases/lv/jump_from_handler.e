; A handler that leaves by longjmp lets the code after setjmp see each store, even in a program with no volatile.
;
;     static jmp_buf place; static int phase;
;     static void ring(int number) { longjmp(place, 1); }
;     static void work(void) { phase = 7; phase = 8; }
;     int main(int count) { if (setjmp(place)) return phase; if (count > 99) signal(14, ring); work(); return 0; }
;
; run: -O3 -m i386
; has: loc 7$
; run: -O3 -m i386 --linked --no-volatile
; has: loc 7$
 mes 2,4,4
 mes 4,4,'ring.c\000'
place
 bss 128,0,1
phase
 bss 4,0,1

 inp $ring
 pro $ring,0
 loc 1
 lae place
 cal $longjmp
 asp 8
 ret 0
 end 0

 inp $work
 pro $work,0
 loc 7
 ste phase
 loc 8
 ste phase
 ret 0
 end 0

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
 loe phase
 ret 4
2
 lol 0
 loc 99
 ble *3
 lpi $ring
 loc 14
 cal $signal
 asp 8
3
 cal $work
 loc 0
 ret 4
 end 0
