; The square of the counter grows by a step that grows itself.
;
;     unsigned f(unsigned i, unsigned n, unsigned k) { unsigned s = 0; for (; i < n; i += 3) s ^= i * i * k + i; return s; }
;     int main(void) { show(f(5, 100, 49)); show(f(0xfffffff0, 0xfffffffc, 3)); return 0; }
;
; run: -SR -m powerpc
; remark: strength reduced.*second-order
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol 0
 lol 4
 cmu 4
 zge *3
 lol 0
 lol 0
 mlu 4
 lol 8
 mlu 4
 lol 0
 adu 4
 lol -4
 xor 4
 stl -4
 loc 3
 lol 0
 adu 4
 stl 0
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,0
 mes 3
 loc 49
 loc 100
 loc 5
 cal $f
 asp 12
 lfr 4
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc 3
 loc -4
 loc -16
 cal $f
 asp 12
 lfr 4
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
