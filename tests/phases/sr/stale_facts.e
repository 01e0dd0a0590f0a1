; A guard says nothing once its memory has changed, and an element is not tracked if the loop may store to it.
;
;     int guarded(int *p, int *q) { int i = 0, s = 1; if (i < *p) { *q = -4; do s *= 3; while (++i < *p); } return s; }
;     int least(int *a, int n)
;     {
;         int i, best = 0;
;         for (i = 1; i < n; i++) { if (a[i] < a[best]) best = i; a[i - 1] += 9; }
;         return best;
;     }
;     int main(void) { static int a[] = {5, 7, 3, 9, 8, 10, 8}; int n = 6; show(guarded(&n, &n)); show(least(a, 7)); return 0; }
;
; run: -SR -m powerpc
; no-remark: value tracked
 mes 2,4,4

 exp $guarded
 pro $guarded,8
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
 loc 1
 stl -8
 lil 0
 lol -4
 ble *4
 loc -4
 sil 4
8
 lol -8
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
 stl -8
 inl -4
 lol -4
 lil 0
 blt *8
4
 lol -8
 ret 4
 end 8

 exp $least
 pro $least,12
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3,-12,4,2,1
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
 bge *8
 lol -4
 stl -8
8
 lol 0
 lol -4
 dec
 loc 2
 sli 4
 ads 4
 dup 4
 stl -12
 loi 4
 loc 9
 adi 4
 sil -12
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 12

 exp $main
 pro $main,4
 mes 3
.1
 con 5
 con 7
 con 3
 con 9
 con 8
 con 10
 con 8
 loc 6
 stl -4
 lal -4
 lal -4
 cal $guarded
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 7
 lae .1
 cal $least
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 4
