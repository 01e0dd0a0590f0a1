; `i <= n` can be counted where the ranges show that n is not the greatest integer.
;
;     int bounded(int n) { int i, s = 0; n &= 63; for (i = 0; i <= n; i++) s ^= i * 37; return s; }
;     int any(int n) { int i, s = 0; for (i = 0; i <= n; i++) s ^= i * 37; return s; }
;     int main(void) { show(bounded(20)); show(bounded(0)); show(any(20)); return 0; }
;
; run: -UD -SR -m powerpc -s0
; remark: bounded.*(test replaced|counts down)
; no-remark: any.*(test replaced|counts down)
 mes 2,4,4

 exp $bounded
 pro $bounded,8
 mes 3,0,4,0,3
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 mes 3
 zrl -8
 loc 63
 lol 0
 and 4
 stl 0
 zrl -4
6
 lol -4
 lol 0
 bgt *3
 lol -4
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol -8
 xor 4
 stl -8
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $any
 pro $any,8
 mes 3,0,4,0,1
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 mes 3
 zrl -8
 zrl -4
6
 lol -4
 lol 0
 bgt *3
 lol -4
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol -8
 xor 4
 stl -8
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $main
 pro $main,0
 mes 3
 loc 20
 cal $bounded
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $bounded
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 20
 cal $any
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
