; An arm with its own copy of the tail knows the condition that led to it, until the variable changes.
;
;     f(n, odd): do { if (odd) show(1); else show(2); odd = !odd; } while (--n)
;     g(n, odd): the same, with odd = n & 2 at the end of each arm
;
; run: -RA -BO -m m68020 -s900
; remark: f, .*comparison decided in a tail
; remark: g, .*tail copied
; no-remark: g,.*comparison decided in a tail
; in: f
; count: 0 teq
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
1
 lol 4
 zeq *2
 loc 1
 cal $show
 asp 4
 bra *3
2
 loc 2
 cal $show
 asp 4
3
 lol 4
 teq
 stl 4
 del 0
 lol 0
 zne *1
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
1
 lol 4
 zeq *2
 loc 1
 cal $show
 asp 4
 lol 0
 loc 2
 and 4
 stl 4
 bra *3
2
 loc 2
 cal $show
 asp 4
 lol 0
 loc 2
 and 4
 stl 4
3
 lol 4
 teq
 stl 4
 del 0
 lol 0
 zne *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 5
 loc 6
 cal $f
 asp 8
 loc 5
 loc 6
 cal $g
 asp 8
 loc 0
 ret 4
 end
