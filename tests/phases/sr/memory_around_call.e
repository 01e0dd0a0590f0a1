; A global is stored before a rare call that reads it, and loaded again after it. Round a call in every iteration that
; would not pay.
;
;     int count;
;     void report(void) { show(count); count *= 2; }
;     void rarely(int n) { while (n-- > 0) { count += n; count ^= 5; if (n == 4) report(); } }
;     void always(int n) { while (n-- > 0) { count++; report(); } }
;     int main(void) { rarely(9); show(count); always(3); return 0; }
;
; run: -SR -m powerpc
; remark: rarely.*memory kept in a variable
; remark: always.*memory not kept in a variable
 mes 2,4,4

 exp $report
 pro $report,0
 mes 3
 loe count
 cal $show
 asp 4
 loe count
 loc 1
 sli 4
 ste count
 ret 0
 end 0

 exp $rarely
 pro $rarely,0
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 lol 0
 loe count
 adi 4
 ste count
 loc 5
 loe count
 xor 4
 ste count
 lol 0
 loc 4
 bne *4
 cal $report
 bra *4
1
 ret 0
 end 0

 exp $always
 pro $always,0
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 ine count
 cal $report
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,0
 mes 3
 loc 9
 cal $rarely
 asp 4
 loe count
 cal $show
 asp 4
 loc 3
 cal $always
 asp 4
 loc 0
 ret 4
 end 0
count
 bss 4,0,1
