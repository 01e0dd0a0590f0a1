; A counter that only counts goes down to zero.
;
;     void f(int n) { int i; for (i = 0; i < n; i++) show(1); }
;     int main(void) { f(99); f(1); f(0); f(-5); return 0; }
;
; run: -SR -m i386
; remark: counts down
; in: f
; shows: != 0|== 0
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 lol 0
 bge *1
 loc 1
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
 loc 99
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 cal $f
 asp 4
 loc -5
 cal $f
 asp 4
 loc 0
 ret 4
 end 0
