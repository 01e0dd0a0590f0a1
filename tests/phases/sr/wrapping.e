; Counters that pass through the end of their range, or step over their limit, keep their iterations.
;
;     unsigned through_zero(unsigned u) { unsigned s = 0; for (; u != 3; u++) s ^= u * 1000; return s; }
;     int over_the_top(unsigned u, unsigned n) { int k = 0; for (; u < n; u += 0x70000000) k++; return k; }
;     int inclusive(int i, int n) { int k = 0; for (; i <= n; i++) if (++k == 9) break; return k; }
;     int narrow(unsigned char c) { int s = 0; for (; c != 4; c++) s += c * 1000; return s; }
;     int main(void)
;     {
;         show(through_zero(-7)); show(over_the_top(0, 0xf0000000u + 0)); show(inclusive(2147483645, 2147483647));
;         show(narrow(250));
;         return 0;
;     }
;
; run: -SR -m powerpc -s900
; remark: through_zero.*(counts down|test replaced|loop unrolled)
; no-remark: over_the_top.*(counts down|test replaced)
; no-remark: inclusive.*(counts down|test replaced)
; run: -SR -m i386 -s900
 mes 2,4,4

 exp $through_zero
 pro $through_zero,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol 0
 loc 3
 beq *3
 lol 0
 loc 3
 slu 4
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 sbu 4
 exg 4
 loc 5
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol -4
 xor 4
 stl -4
 loc 1
 lol 0
 adu 4
 stl 0
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $over_the_top
 pro $over_the_top,4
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
 inl -4
 loc 1879048192
 lol 0
 adu 4
 stl 0
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $inclusive
 pro $inclusive,4
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol 0
 lol 4
 bgt *3
 inl -4
 lol -4
 loc 9
 beq *3
 inl 0
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $narrow
 pro $narrow,4
 mes 3,-4,4,0,1
 mes 3
 lol 0
 lal 0
 sti 1
 zrl -4
6
 lal 0
 loi 1
 loc 4
 beq *3
 lal 0
 loi 1
 loc 3
 slu 4
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 sbu 4
 exg 4
 loc 5
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol -4
 adi 4
 stl -4
 lal 0
 loi 1
 inc
 loc 4
 loc 4
 ciu
 lal 0
 sti 1
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,0
 mes 3
 loc -7
 cal $through_zero
 asp 4
 lfr 4
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc -268435456
 loc 0
 cal $over_the_top
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 loc 2147483645
 cal $inclusive
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 250
 cal $narrow
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
