; A pointer that has been a number, bytes or a distance may still lead where it did.
;
;     static int a = 70, b = 140, c = 210, pad;
;     static int *slot, *from = &b, *base = &pad;
;     static unsigned hidden;
;     static long gap;
;     static int check(int *p, int *q) { int n = *p / 7; *q = 0; return n + *p / 7; }
;     static void copy(char *to, char *source, int n) { while (n--) *to++ = *source++; }
;     int main(void)
;     {
;         hidden = ~(unsigned)&a;
;         copy((char *)&slot, (char *)&from, sizeof slot);
;         gap = (char *)&c - (char *)base;
;         return check(&a, (int *)~hidden) + check(&b, slot) + check(&c, (int *)((char *)base + gap));
;     }
;
; run: -O4 -m powerpc
; run: -CS -m powerpc
; in: check
; count: 2 dvi 4
 mes 2,4,4
a
 con 70
b
 con 140
c
 con 210
from
 con b
base
 ina pad
 con pad

 pro $check,4
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 mes 3,-4,4,0,2
 lil 0
 loc 7
 dvi 4
 stl -4
 loc 0
 sil 4
 lil 0
 loc 7
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4

 pro $copy,0
 mes 3,8,4,0,2
 mes 3,4,4,2,2
 mes 3,0,4,2,2
4
 lol 8
 dup 4
 dec
 stl 8
 zeq *1
 lol 4
 dup 4
 adp 1
 stl 4
 loi 1
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,0
 lae a
 com 4
 ina hidden
 ste hidden
 loc 4
 lae from
 ina slot
 lae slot
 cal $copy
 asp 12
 lae c
 loe base
 sbs 4
 ina gap
 ste gap
 loe hidden
 com 4
 lae a
 cal $check
 asp 8
 lfr 4
 loe slot
 lae b
 cal $check
 asp 8
 lfr 4
 adi 4
 loe base
 loe gap
 ads 4
 lae c
 cal $check
 asp 8
 lfr 4
 adi 4
 ret 4
 end 0
gap
 bss 4,0,1
hidden
 bss 4,0,1
slot
 bss 4,0,1
pad
 bss 4,0,1
 mes 4,13,'test.c\000'
