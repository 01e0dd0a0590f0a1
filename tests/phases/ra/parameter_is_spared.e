; The caller uses its argument again after the call, so a callee that did not assign it must still not. One that
; did may go on to count in it.
; run: -UD -RA -m i80
; in: count_down
; lacks: (stl|del) 0
; in: assigns
; has: del 0

 mes 2,2,2
 exp $count_down
 pro $count_down,2
 mes 3,-2,2,0,1
 mes 3,0,2,0,1
 lol 0
 stl -2
1
 lol -2
 cal $show
 asp 2
 del -2
 lol -2
 zgt *1
 ret 0
 end

 exp $assigns
 pro $assigns,2
 mes 3,-2,2,0,1
 mes 3,0,2,0,1
 lol 0
 zge *2
 zrl 0
2
 lol 0
 stl -2
1
 lol -2
 cal $show
 asp 2
 del -2
 lol -2
 zgt *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $count_down
 cal $show
 asp 2
 loc 0
 ret 2
 end
