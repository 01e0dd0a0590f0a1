; A routine that is not called as the library's is, or whose name programs like, is the program's own: it may call
; back. The link settles it.
;
;     int strlen();
;     static int total = 70;
;     static void add(void) { total++; }
;     static int f(void) { int n = total / 7; strlen("two arguments", add); return n + total / 7; }
;     int main(int argc) { return argc == 12345 ? f() : 0; }
;
; run: -CS -m powerpc
; in: f
; count: 2 dvi 4
; run: -CS -m powerpc --linked
; in: f
; count: 1 dvi 4
; run: -CS -m powerpc --linked --foreign=strlen
; in: f
; count: 2 dvi 4
 mes 2,4,4
total
 con 70

 pro $add,0
 ine total
 ret 0
 end 0

 pro $f,4
 mes 3,-4,4,0,2
 loe total
 loc 7
 dvi 4
 stl -4
 lpi $add
 ina .1
 lae .1
 cal $strlen
 asp 8
 loe total
 loc 7
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4
.1
 rom 'two arguments\000'

 exp $main
 pro $main,0
 mes 3,0,4,0,1
 lol 0
 loc 12345
 bne *4
 cal $f
 lfr 4
 bra *1
4
 loc 0
1
 ret 4
 end 0
 mes 4,5,'test.c\000'
