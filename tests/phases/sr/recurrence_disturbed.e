; The paper's loop that has no simple recurrence: f[i - d] may be one of the elements handed on.
;
;     int f[21];
;     void g(int d) { int i; for (i = 3; i <= 20; i++) { f[i - d] = 5; f[i] = f[i - 1] + f[i - 2]; } }
;     int main(void) { g(1); show(f[20]); g(2); show(f[20]); g(3); show(f[20]); return 0; }
;
; run: -SR -m powerpc
; remark: recurrence not carried
; no-remark: recurrence carried
 mes 2,4,4

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 loc 3
 stl -4
6
 lol -4
 loc 20
 bgt *1
 loc 5
 lae f
 lol -4
 lol 0
 sbi 4
 loc 2
 sli 4
 ads 4
 sti 4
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
 adi 4
 lae f
 lol -4
 loc 2
 sli 4
 ads 4
 sti 4
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $main
 pro $main,0
 mes 3
 loc 1
 cal $g
 asp 4
 loe f+80
 cal $show
 asp 4
 loc 2
 cal $g
 asp 4
 loe f+80
 cal $show
 asp 4
 loc 3
 cal $g
 asp 4
 loe f+80
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
f
 bss 84,0,1
