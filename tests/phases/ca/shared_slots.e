; Without RA, temporaries still share their slots, so that a recursion's frame does not grow by one for each.
;
;     int next(int n) { show(n); return n + 1; }
;     int total;
;     void walk(int n) { if (!n) return; total = next(1) - next(2); total += next(3) - next(4); walk(n - 1); total = next(total) - next(5); }
;     int main(void) { walk(2); return 0; }
;
; run: -O0 -m i80
; remark: walk.*frame slot shared
; has: pro .walk,2$
 mes 2,2,2

 exp $next
 pro $next,0
 mes 3,0,2,0,2
 lol 0
 cal $show
 asp 2
 lol 0
 inc 
 ret 2
 end 0

 exp $walk
 pro $walk,0
 mes 3,0,2,0,2
 lol 0
 zeq *1
 loc 1
 cal $next
 asp 2
 lfr 2
 loc 2
 cal $next
 asp 2
 lfr 2
 sbi 2
 ste total
 loc 3
 cal $next
 asp 2
 lfr 2
 loc 4
 cal $next
 asp 2
 lfr 2
 sbi 2
 loe total
 adi 2
 ste total
 lol 0
 dec 
 cal $walk
 asp 2
 loe total
 cal $next
 asp 2
 lfr 2
 loc 5
 cal $next
 asp 2
 lfr 2
 sbi 2
 ste total
1
 ret 0
 end 0

 exp $main
 pro $main,0
 loc 2
 cal $walk
 asp 2
 loc 0
 ret 2
 end 0
 exa total
total
 bss 2,0,1
