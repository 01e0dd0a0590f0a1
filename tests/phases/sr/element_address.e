; The address of an element becomes a pointer, which also ends the loop. Where scaling is free and registers are few,
; the index stays.
;
;     int a[50], b[50], c[50];
;     int f(int from, int to) { int i, s = 0; for (i = from; i < to; i++) s += a[i] * b[i] + c[i]; return s; }
;     int main(void) { a[3] = 4; b[3] = 5; c[49] = 6; show(f(0, 50)); show(f(3, 4)); show(f(9, 2)); return 0; }
;
; run: -SR -m powerpc
; remark: strength reduced
; remark: test replaced
; fewer-steps
; run: -SR -m i386
; no-remark: strength reduced
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -8
 lol 0
 stl -4
6
 lol -4
 lol 4
 bge *3
 lae a
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 lae b
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 mli 4
 lae c
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 adi 4
 lol -8
 adi 4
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
 loc 4
 ste a+12
 loc 5
 ste b+12
 loc 6
 ste c+196
 loc 50
 loc 0
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 4
 loc 3
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 9
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
c
 bss 200,0,1
b
 bss 200,0,1
a
 bss 200,0,1
