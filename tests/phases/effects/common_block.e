; Another module may give a common block a value that leads to any external. Once the link is seen, it cannot.
;
;     int width = 70, *option;
;     static int f(void) { int n = width / 7; if (option) *option = 0; return n + width / 7; }
;     int main(void) { width += 7; return f(); }
;
; run: -CS -m powerpc
; in: f
; count: 2 dvi 4
; run: -CS -m powerpc --linked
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
 loe option
 zeq *4
 loc 0
 loe option
 sti 4
4
 loe width
 loc 7
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4

 exp $main
 pro $main,0
 loc 7
 loe width
 adi 4
 ste width
 cal $f
 lfr 4
 ret 4
 end 0
 exa option
option
 bss 4,0,1
 mes 4,3,'test.c\000'
