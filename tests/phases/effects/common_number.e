; A common block that is never gone through does no harm.
;
;     int width = 70, count;
;     static int spare;
;     static long place;
;     static int f(void) { int n = width / 7; *(int *)~place = count; return n + width / 7; }
;     int main(void) { place = ~(long)&spare; width += 7; return f(); }
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
 mes 2,4,4
 exa width
width
 con 70

 pro $f,4
 mes 3,-4,4,0,2
 loe width
 loc 7
 dvi 4
 stl -4
 loe count
 ina place
 loe place
 com 4
 sti 4
 loe width
 loc 7
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4

 exp $main
 pro $main,0
 ina spare
 lae spare
 com 4
 ste place
 loc 7
 loe width
 adi 4
 ste width
 cal $f
 lfr 4
 ret 4
 end 0
place
 bss 4,0,1
spare
 bss 4,0,1
 exa count
count
 bss 4,0,1
 mes 4,5,'test.c\000'
