; Without RA, temporaries still share their slots, so that a recursion's frame does not grow by one for each.
;
;     int total;
;     void walk(int n) { if (!n) return; show(n > 1 ? 5 : total); show(total ? n : 7); walk(n - 1); total += 2; show(n & 1 ? total : 9); }
;     int main(void) { walk(2); return 0; }
;
; run: -O0 -m i80
; has: pro .walk,0$
; run: -O0 -m pdp
; remark: walk.*frame slot shared
; has: pro .walk,2$
 mes 2,2,2

 exp $walk
 pro $walk,0
 mes 3,0,2,0,5
 mes 14,8,2,1
 mes 14,11,2,1
 mes 14,14,2,1
 lol 0
 zeq *1
 lol 0
 loc 1
 ble *7
 loc 5
 bra *8
7
 loe total
8
 cal $show
 asp 2
 loe total
 zeq *10
 lol 0
 bra *11
10
 loc 7
11
 cal $show
 asp 2
 lol 0
 dec 
 cal $walk
 asp 2
 loc 2
 loe total
 adi 2
 ste total
 lol 0
 loc 1
 and 2
 zeq *13
 loe total
 bra *14
13
 loc 9
14
 cal $show
 asp 2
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
