; A branch on an invariant is taken before the loop; one on memory that the loop writes is not.
;
;     int a[9];
;     void steady(int n, int mode) { while (n-- > 0) if (mode) a[n] += n; else a[n] ^= 3; }
;     void changing(int n) { while (n-- > 0) if (a[4] & 1) a[n] += n + 1; else a[n] ^= 3; }
;     int main(void) { steady(9, 1); steady(9, 0); changing(9); show(a[0]); show(a[4]); show(a[8]); return 0; }
;
; run: -SR -m powerpc -s900
; remark: steady.*loop unswitched
; no-remark: changing.*loop unswitched
 mes 2,4,4

 exp $steady
 pro $steady,4
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,2,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 lol 4
 zeq *7
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 dup 4
 stl -4
 loi 4
 lol 0
 adi 4
 sil -4
 bra *4
7
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 dup 4
 stl -4
 loi 4
 loc 3
 xor 4
 sil -4
 bra *4
1
 ret 0
 end 4

 exp $changing
 pro $changing,4
 mes 3,0,4,0,1
 mes 3,-4,4,2,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 loe a+16
 loc 1
 and 4
 zeq *7
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 dup 4
 stl -4
 loi 4
 lol 0
 inc
 adi 4
 sil -4
 bra *4
7
 lae a
 lol 0
 loc 2
 sli 4
 ads 4
 dup 4
 stl -4
 loi 4
 loc 3
 xor 4
 sil -4
 bra *4
1
 ret 0
 end 4

 exp $main
 pro $main,0
 mes 3
 loc 1
 loc 9
 cal $steady
 asp 8
 loc 0
 loc 9
 cal $steady
 asp 8
 loc 9
 cal $changing
 asp 4
 loe a
 cal $show
 asp 4
 loe a+16
 cal $show
 asp 4
 loe a+32
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
a
 bss 36,0,1
