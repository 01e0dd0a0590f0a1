; The least element so far is kept beside its index. It is not where the new one may never be read.
;
;     int least(int *a, int n) { int i, best = 0; for (i = 1; i < n; i++) if (a[i] < a[best]) best = i; return best; }
;     int leaps(int *a, int n)
;     {
;         int i, at = 0, s = 0;
;         for (i = 0; i < n; i++) { s += a[at]; if (i == n - 1) at = 0x4000000; }
;         return s;
;     }
;     int main(void) { static int a[] = {5, 7, 3, 9, 3, 1, 8}; show(least(a, 7)); show(least(a, 5)); show(leaps(a, 4)); return 0; }
;
; run: -SR -m powerpc
; remark: least.*value tracked
; no-remark: leaps.*value tracked
 mes 2,4,4

 exp $least
 pro $least,8
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -8
 loc 1
 stl -4
6
 lol -4
 lol 4
 bge *3
 lol 0
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 lol 0
 lol -8
 loc 2
 sli 4
 ads 4
 loi 4
 bge *4
 lol -4
 stl -8
4
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $leaps
 pro $leaps,12
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3,-12,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -8
 zrl -12
 zrl -4
6
 lol -4
 lol 4
 bge *3
 lol 0
 lol -8
 loc 2
 sli 4
 ads 4
 loi 4
 lol -12
 adi 4
 stl -12
 lol 4
 dec
 lol -4
 bne *4
 loc 67108864
 stl -8
4
 inl -4
 bra *6
3
 lol -12
 ret 4
 end 12

 exp $main
 pro $main,0
 mes 3
.1
 con 5
 con 7
 con 3
 con 9
 con 3
 con 1
 con 8
 loc 7
 lae .1
 cal $least
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 5
 lae .1
 cal $least
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 4
 lae .1
 cal $leaps
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
