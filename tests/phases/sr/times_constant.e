; The report's first example: a multiple of the counter becomes a variable that takes a step of its own.
;
;     void f(int n) { int i; for (i = 1; i <= n; i++) show(i * 118); }
;     int main(void) { f(7); f(0); return 0; }
;
; run: -SR -m powerpc
; remark: strength reduced.*linear
; in: f
; hides: \*u? 118
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 loc 1
 stl -4
6
 lol -4
 lol 0
 bgt *1
 lol -4
 loc 1
 slu 4
 dup 4
 loc 0
 exg 4
 sbu 4
 exg 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 loc 1
 slu 4
 exg 4
 dup 8
 asp 4
 sbu 4
 exg 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 cal $show
 asp 4
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $main
 pro $main,0
 mes 3
 loc 7
 cal $f
 asp 4
 loc 0
 cal $f
 asp 4
 loc 0
 ret 4
 end 0
