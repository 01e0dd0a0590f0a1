; Where the stack is small, a recursion whose last call becomes a jump gains only the accumulator in each level.
;
;     int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
;     int main(void) { show(fib(9)); return 0; }
;
; run: -O4 -m i80 -s900 --export=fib
; remark: fib.*tail call made a jump
; in: fib
; count: 1 stl 0
; count: 0 [ls][ot]l -([6-9]|[1-9][0-9])
 mes 2,2,2
 mes 4,2,'fib.c\000'

 exp $fib
 pro $fib,0
 mes 3,0,2,0,5
 mes 3
 mes 9,2
 lol 0
 loc 2
 bge *1
 lol 0
 ret 2
1
 lol 0
 dec
 cal $fib
 asp 2
 lfr 2
 lol 0
 loc 2
 sbi 2
 cal $fib
 asp 2
 lfr 2
 adi 2
 ret 2
 end 0

 exp $main
 pro $main,0
 loc 9
 cal $fib
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end 0
