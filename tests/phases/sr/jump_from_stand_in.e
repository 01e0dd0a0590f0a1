; A routine such as getchar may be the program's own, in a module that is compiled apart, and leave by longjmp.
;
;     static jmp_buf place;
;     int main(int count) { static int sum; if (setjmp(place) || count < 99) return sum; for (;;) sum += getchar(); }
;
; run: -SR -m i386
; no-remark: stores deferred
; run: -SR -m i386 -a
; remark: stores deferred
 mes 2,4,4
 mes 4,2,'main.c\000'
place
 bss 128,0,1
sum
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
 zne *2
 lol 0
 loc 99
 bge *3
2
 loe sum
 ret 4
3
 cal $getchar
 lfr 4
 loe sum
 adi 4
 ste sum
 bra *3
 end 0
