; A global and an element live in variables, and are stored at both exits.
;
;     static int total, sums[3], a[9] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
;     void f(int n, int k, int stop) { int i; for (i = 0; i < n; i++) { sums[k] += a[i]; if (i == stop) return; total++; } }
;     int main(void) { f(9, 1, 4); f(0, 1, 4); f(9, 2, -1); show(total); show(sums[1]); show(sums[2]); return 0; }
;
; run: -SR -m powerpc
; remark: memory kept in a variable.*stores deferred
 mes 2,4,4
a
 con 1
 con 2
 con 3
 con 4
 con 5
 con 6
 con 7
 con 8
 con 9

 exp $f
 pro $f,8
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-8,4,2,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 lol 0
 bge *1
 ina sums
 lae sums
 lol 4
 loc 2
 sli 4
 ads 4
 dup 4
 stl -8
 loi 4
 lae a
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 adi 4
 sil -8
 lol -4
 lol 8
 beq *1
 ina total
 ine total
 inl -4
 bra *6
1
 ret 0
 end 8

 exp $main
 pro $main,0
 mes 3
 loc 4
 loc 1
 loc 9
 cal $f
 asp 12
 loc 4
 loc 1
 loc 0
 cal $f
 asp 12
 loc -1
 loc 2
 loc 9
 cal $f
 asp 12
 loe total
 cal $show
 asp 4
 loe sums+4
 cal $show
 asp 4
 loe sums+8
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
sums
 bss 12,0,1
total
 bss 4,0,1
