; A power of two times invariants is doubled from iteration to iteration. A shift that may be skipped is left: its count may
; have been out of range.
;
;     unsigned f(int n, unsigned a, unsigned b) { int i; unsigned s = 0; for (i = 0; i < n; i++) s ^= (a << i) * b; return s; }
;     unsigned skips(int n, unsigned a, unsigned b)
;     {
;         int i; unsigned s = 0;
;         for (i = -2; i < n; i++) if (i >= 0) s ^= (a << i) * b;
;         return s;
;     }
;     int main(void) { show(f(20, 3, 77)); show(skips(20, 3, 77)); return 0; }
;
; run: -SR -m powerpc
; remark: f.*strength reduced.*geometric
; no-remark: skips.*geometric
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -8
 zrl -4
6
 lol -4
 lol 0
 bge *3
 lol 4
 lol -4
 slu 4
 lol 8
 mlu 4
 lol -8
 xor 4
 stl -8
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $skips
 pro $skips,8
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -8
 loc -2
 stl -4
6
 lol -4
 lol 0
 bge *3
 lol -4
 zlt *4
 lol 4
 lol -4
 slu 4
 lol 8
 mlu 4
 lol -8
 xor 4
 stl -8
4
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $main
 pro $main,0
 mes 3
 loc 77
 loc 3
 loc 20
 cal $f
 asp 12
 lfr 4
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc 77
 loc 3
 loc 20
 cal $skips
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
