; A counter in memory becomes a variable, though that is no cheaper, for the sake of its sequences.
;
;     struct item { int key, a, b; } t[30];
;     int i;
;     int total(void) { int s = 0; for (i = 0; i < 30; i++) s += t[i].a; return s; }
;     int main(void) { t[7].a = 4; t[29].a = 5; show(total()); show(i); return 0; }
;
; run: -SR -m i86 -s0
; remark: total.*memory kept in a variable
; remark: total.*strength reduced
; fewer-steps
 mes 2,2,2

 exp $total
 pro $total,2
 mes 3,-2,2,0,4
 mes 3
 zrl -2
 zre i
6
 loe i
 loc 30
 bge *3
 lae t
 loe i
 loc 1
 slu 2
 dup 2
 loc 0
 exg 2
 sbu 2
 exg 2
 loc 2
 slu 2
 exg 2
 dup 4
 asp 2
 adu 2
 exg 2
 asp 2
 ads 2
 lof 2
 lol -2
 adi 2
 stl -2
 ine i
 bra *6
3
 lol -2
 ret 2
 end 2

 exp $main
 pro $main,0
 mes 3
 loc 4
 ste t+44
 loc 5
 ste t+176
 cal $total
 lfr 2
 cal $show
 asp 2
 loe i
 cal $show
 asp 2
 loc 0
 ret 2
 end 0
 exa i
i
 bss 2,0,1
 exa t
t
 bss 180,0,1
