; The paper's recurrence: both elements come from the iterations before, so the loop loads nothing.
;
;     unsigned f[101];
;     int main(void)
;     {
;         int i;
;         f[1] = f[2] = 1;
;         for (i = 3; i <= 100; i++) f[i] = f[i - 1] + f[i - 2];
;         show(f[40]); show(f[100]);
;         return 0;
;     }
;
; run: -SR -m powerpc
; remark: recurrence carried.*over 2 iterations
; run: -SR -m i386
; no-remark: recurrence carried
 mes 2,4,4

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 mes 3
 loc 1
 dup 4
 ste f+8
 ste f+4
 loc 3
 stl -4
6
 lol -4
 loc 100
 bgt *3
 lae f
 lol -4
 dec
 loc 2
 sli 4
 ads 4
 loi 4
 lae f
 lol -4
 loc 2
 sbi 4
 loc 2
 sli 4
 ads 4
 loi 4
 adu 4
 lae f
 lol -4
 loc 2
 sli 4
 ads 4
 sti 4
 inl -4
 bra *6
3
 loe f+160
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loe f+400
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc 0
 ret 4
 end 4
f
 bss 404,0,1
