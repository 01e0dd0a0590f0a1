; A loop that only counts is there to take time. One that computes is an ordinary loop, and so is one whose result is
; used, unless a subtraction would have given that.
;
;     void delay(int n) { int i, k; for (i = 0; i < n; i++) for (k = 0; k < 10; k++); }
;     void count_down(void) { volatile unsigned n = 50; while (n--); }
;     int tens(int n) { int t = 0; while (n >= 10) { n -= 10; t++; } return t; }
;     int ticks(void) { volatile int n = 50; int k = 0; while (n--) k++; return k; }
;     int align(int n) { while (n & 3) n++; return n; }
;     void squares(void) { int i, s; for (i = 0; i < 10; i++) s = i * i; }
;     int main(void) { delay(3); count_down(); squares(); return tens(42) + ticks() + align(5); }
;
; run: -O3 -m i386
; in: delay
; has: nop
; in: count_down
; has: nop
; in: tens
; lacks: nop
; in: ticks
; has: nop
; in: align
; lacks: nop
; run: -O3 -m i386 --no-volatile
; in: ticks
; lacks: nop
; run: -LV -m i386
; remark: squares.*dead loop removed
; no-remark: (delay|count_down).*dead loop removed
 mes 2,4,4

 exp $delay
 pro $delay,8
 mes 3,0,4,0,1
 mes 3,-8,4,0,4
 mes 3,-4,4,0,4
 zrl -4
6
 lol -4
 lol 0
 bge *1
 zrl -8
10
 lol -8
 loc 10
 bge *4
 inl -8
 bra *10
4
 inl -4
 bra *6
1
 ret 0
 end 8

 exp $count_down
 pro $count_down,4
 mes 3,-4,4,0,3
 loc 50
 stl -4
4
 lol -4
 dup 4
 loc 1
 sbu 4
 stl -4
 zne *4
 ret 0
 end 4

 exp $tens
 pro $tens,4
 mes 3,0,4,0,3
 mes 3,-4,4,0,4
 zrl -4
4
 lol 0
 loc 10
 blt *3
 lol 0
 loc 10
 sbi 4
 stl 0
 inl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $ticks
 pro $ticks,8
 mes 3,-8,4,0,3
 mes 3,-4,4,0,3
 loc 50
 stl -4
 zrl -8
4
 lol -4
 dup 4
 dec
 stl -4
 zeq *3
 inl -8
 bra *4
3
 lol -8
 ret 4
 end 8

 exp $align
 pro $align,0
 mes 3,0,4,0,3
4
 lol 0
 loc 3
 and 4
 zeq *3
 inl 0
 bra *4
3
 lol 0
 ret 4
 end 0

 exp $squares
 pro $squares,8
 mes 3,-8,4,0,1
 mes 3,-4,4,0,6
 zrl -4
6
 lol -4
 loc 10
 bge *1
 lol -4
 lol -4
 mli 4
 stl -8
 inl -4
 bra *6
1
 ret 0
 end 8

 exp $main
 pro $main,0
 loc 3
 cal $delay
 asp 4
 cal $count_down
 cal $squares
 loc 42
 cal $tens
 asp 4
 lfr 4
 cal $ticks
 lfr 4
 adi 4
 loc 5
 cal $align
 asp 4
 lfr 4
 adi 4
 ret 4
 end 0
 mes 4,5,'test.c\000'
