; A loop that is known to be short is not unrolled in part: its odd iterations would cost more than the rest saves.
;
;     int a[64];
;     int any(int n) { int i, s = 0; for (i = 0; i < n; i++) s += a[i]; return s; }
;     int few(int n) { int i, s = 0; n &= 7; for (i = 0; i < n; i++) s += a[i]; return s; }
;     int triangle(int n) { int i, j, s = 0; for (i = 0; i < n; i++) for (j = 0; j < i; j++) s += a[j]; return s; }
;     int main(void) { a[2] = 5; show(any(9)); show(few(13)); show(triangle(6)); return 0; }
;
; run: -UD -BO -SR -s900 -m powerpc
; remark: any.*loop unrolled
; no-remark: few.*loop unrolled
; no-remark: triangle.*loop unrolled
 mes 2,4,4

 exp $any
 pro $any,8
 mes 3,0,4,0,1
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 zrl -8
 zrl -4
6
 lol -4
 lol 0
 bge *3
 lae a
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 lol -8
 adi 4
 stl -8
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $few
 pro $few,8
 mes 3,0,4,0,3
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 zrl -8
 loc 7
 lol 0
 and 4
 stl 0
 zrl -4
6
 lol -4
 lol 0
 bge *3
 lae a
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 lol -8
 adi 4
 stl -8
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $triangle
 pro $triangle,12
 mes 3,0,4,0,1
 mes 3,-12,4,0,4
 mes 3,-8,4,0,5
 mes 3,-4,4,0,5
 zrl -12
 zrl -4
6
 lol -4
 lol 0
 bge *3
 zrl -8
10
 lol -8
 lol -4
 bge *4
 lae a
 lol -8
 loc 2
 sli 4
 ads 4
 loi 4
 lol -12
 adi 4
 stl -12
 inl -8
 bra *10
4
 inl -4
 bra *6
3
 lol -12
 ret 4
 end 12

 exp $main
 pro $main,0
 loc 5
 ste a+8
 loc 9
 cal $any
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 13
 cal $few
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 6
 cal $triangle
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
 exa a
a
 bss 256,0,1
