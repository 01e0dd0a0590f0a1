; A procedure argument that is handed down becomes a direct call, unless a procedure on the way may replace it.
;
;     static int up(int x) { return x + 1; }
;     static int down(int x) { return x - 1; }
;     static void bottom(int (*f)(int), int n) { while (n--) show(f(n)); }
;     static void middle(int (*f)(int), int n) { bottom(f, n); bottom(f, n + 1); }
;     static void top(int (*f)(int), int n) { middle(f, n); middle(f, n + 2); }
;     static void replacing(int (*f)(int), int n) { while (n--) { show(f(n)); f = down; } }
;     int main(void) { top(up, 1); top(down, 2); replacing(up, 2); return 0; }
;
; run: -IL -s900 -m i386 --no-inline=replacing
; remark: callee specialized: bottom for
; count: 1 cai
; run: -IL -S -m i386 --no-inline=replacing
; no-remark: callee specialized
 mes 2,4,4
 pro $up,0
 mes 3,0,4,0,1
 lol 0
 inc 
 ret 4
 end 0
 pro $down,0
 mes 3,0,4,0,1
 lol 0
 dec 
 ret 4
 end 0
 pro $bottom,0
 mes 3,4,4,0,3
 mes 3,0,4,2,1
4
 lol 4
 dup 4
 dec 
 stl 4
 zeq *1
 lol 4
 lol 0
 cai 
 asp 4
 lfr 4
 cal $show
 asp 4
 bra *4
1
 ret 0
 end 0
 pro $middle,0
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 lol 4
 lol 0
 cal $bottom
 asp 8
 lol 4
 inc 
 lol 0
 cal $bottom
 asp 8
 ret 0
 end 0
 pro $top,0
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 lol 4
 lol 0
 cal $middle
 asp 8
 lol 4
 loc 2
 adi 4
 lol 0
 cal $middle
 asp 8
 ret 0
 end 0
 pro $replacing,0
 mes 3,4,4,0,3
 mes 3,0,4,2,2
4
 lol 4
 dup 4
 dec 
 stl 4
 zeq *1
 lol 4
 lol 0
 cai 
 asp 4
 lfr 4
 cal $show
 asp 4
 lpi $down
 stl 0
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,0
 loc 1
 lpi $up
 cal $top
 asp 8
 loc 2
 lpi $down
 cal $top
 asp 8
 loc 2
 lpi $up
 cal $replacing
 asp 8
 loc 0
 ret 4
 end 0
