; The paper's loop that has a simple recurrence only once it is unrolled, and the same going down through bytes.
;
;     int a[101];
;     unsigned char b[40];
;     void up(void) { int i; for (i = 3; i <= 100; i++) a[i] = a[i - 2] + 5; }
;     void down(int i) { for (; i > 0; i--) b[i - 1] = b[i] / 2 + b[i] + 100; }
;     int main(void) { a[1] = 1; a[2] = 2; up(); down(39); show(a[99]); show(a[100]); show(b[0]); return 0; }
;
; run: -SR -m powerpc
; remark: up.*recurrence carried.*over 2 iterations
; remark: down.*recurrence carried.*over 1 iterations
; remark: loop unrolled
 mes 2,4,4

 exp $up
 pro $up,4
 mes 3,-4,4,0,1
 mes 3
 loc 3
 stl -4
6
 lol -4
 loc 100
 bgt *1
 lae a
 lol -4
 loc 2
 sbi 4
 loc 2
 sli 4
 ads 4
 loi 4
 loc 5
 adi 4
 lae a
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

 exp $down
 pro $down,0
 mes 3,0,4,0,1
 mes 3
6
 lol 0
 zle *1
 lae b
 lol 0
 ads 4
 loi 1
 loc 2
 dvi 4
 lae b
 lol 0
 ads 4
 loi 1
 adi 4
 loc 100
 adi 4
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 lae b
 lol 0
 dec
 ads 4
 sti 1
 del 0
 bra *6
1
 ret 0
 end 0

 exp $main
 pro $main,0
 mes 3
 loc 1
 ste a+4
 loc 2
 ste a+8
 cal $up
 loc 39
 cal $down
 asp 4
 loe a+396
 cal $show
 asp 4
 loe a+400
 cal $show
 asp 4
 lae b
 loi 1
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
b
 bss 40,0,1
a
 bss 404,0,1
