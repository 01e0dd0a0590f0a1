; A counter is one if every way through the loop takes the same step.
;
;     int alike(int n) { int i = 0, s = 0; while (i < n) { s += i * 37; if (s & 4) { s ^= 3; i++; } else i++; } return s; }
;     int uneven(int n) { int i = 0, s = 0; while (i < n) { s += i * 37; if (s & 4) { s ^= 3; i++; } else i += 2; } return s; }
;     int main(void) { show(alike(20)); show(uneven(20)); return 0; }
;
; run: -UD -SR -m powerpc -s0
; remark: alike.*strength reduced
; no-remark: uneven.*strength reduced
 mes 2,4,4

 exp $alike
 pro $alike,8
 mes 3,0,4,0,1
 mes 3,-8,4,0,7
 mes 3,-4,4,0,7
 mes 3
 zrl -4
 zrl -8
4
 lol -4
 lol 0
 bge *3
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
 adi 4
 stl -8
 lol -8
 loc 4
 and 4
 zeq *7
 loc 3
 lol -8
 xor 4
 stl -8
 inl -4
 bra *4
7
 inl -4
 bra *4
3
 lol -8
 ret 4
 end 8

 exp $uneven
 pro $uneven,8
 mes 3,0,4,0,1
 mes 3,-8,4,0,7
 mes 3,-4,4,0,7
 mes 3
 zrl -4
 zrl -8
4
 lol -4
 lol 0
 bge *3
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
 adi 4
 stl -8
 lol -8
 loc 4
 and 4
 zeq *7
 loc 3
 lol -8
 xor 4
 stl -8
 inl -4
 bra *4
7
 loc 2
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -8
 ret 4
 end 8

 exp $main
 pro $main,0
 mes 3
 loc 20
 cal $alike
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 20
 cal $uneven
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
