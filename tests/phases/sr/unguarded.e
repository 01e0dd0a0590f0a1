; A do loop runs once even if it starts beyond its limit, and its count allows for that.
;
;     int f(int i, int n) { int s = 0; do s = s * 3 + 1; while (++i < n); return s; }
;     int main(void)
;     {
;         int i;
;         for (i = -3; i < 12; i++) show(f(i, 9));
;         show(f(2147483640, -2147483640));
;         return 0;
;     }
;
; run: -SR -m powerpc -s900
; remark: loop unrolled
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
5
 lol -4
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
 asp 4
 inc
 stl -4
 inl 0
 lol 0
 lol 4
 blt *5
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 mes 3
 loc -3
 stl -4
6
 lol -4
 loc 12
 bge *3
 loc 9
 lol -4
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 inl -4
 bra *6
3
 loc -2147483640
 loc 2147483640
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 4
