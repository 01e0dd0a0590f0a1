; Memory that the loop may only read gets no store that the program would not have made.
;
;     static const int fixed = 7;
;     int f(int n, int *p) { int s = 0; while (n-- > 0) { s += *p; if (n == 20) *p = s; } return s; }
;     int main(void) { int v = 1; show(f(5, (int *)&fixed)); show(f(25, &v)); show(v); return 0; }
;
; run: -SR -m powerpc
; remark: stores kept
; no-remark: stores deferred
 mes 2,4,4
fixed
 con 7

 exp $f
 pro $f,4
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
4
 lol 0
 dup 4
 dec
 stl 0
 zle *3
 lil 4
 lol -4
 adi 4
 stl -4
 lol 0
 loc 20
 bne *4
 lol -4
 sil 4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,4
 mes 3
 loc 1
 stl -4
 lae fixed
 loc 5
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 lal -4
 loc 25
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 loc 0
 ret 4
 end 4
