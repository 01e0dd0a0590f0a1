; A word that both ways into a join assign, and that the join reads first, stays on the stack. So does a result while the
; line is set. A word that is read twice needs a slot, and so does one that the 8080's truth value buries under a zero.
; run: -RA -m i80
; in: once
; has: pro \$once,0
; in: numbered
; has: pro \$numbered,0
; has: lin 9
; in: again
; has: stl
; in: buried
; has: stl
; run: -RA -m i86
; in: once
; has: pro \$once,0

 mes 2,2,2
 exp $twice
 pro $twice,0
 lol 0
 dup 2
 adi 2
 ret 2
 end

 exp $once
 pro $once,2
 mes 3,0,2,0,3
 mes 3,-2,2,0,3
 lol 0
 zeq *1
 loc 5
 stl -2
 bra *2
1
 loc 3
 cal $twice
 asp 2
 lfr 2
 stl -2
2
 lol -2
 cal $show
 asp 2
 loc 1
 ret 2
 end

 exp $again
 pro $again,2
 mes 3,0,2,0,3
 mes 3,-2,2,0,3
 lol 0
 zeq *1
 loc 5
 stl -2
 bra *2
1
 loc 3
 cal $twice
 asp 2
 lfr 2
 stl -2
2
 lol -2
 cal $show
 asp 2
 lol -2
 ret 2
 end

 exp $buried
 pro $buried,2
 mes 3,0,2,0,3
 mes 3,-2,2,0,3
 lol 0
 zeq *1
 loc 5
 stl -2
 bra *2
1
 loc 3
 cal $twice
 asp 2
 lfr 2
 stl -2
2
 lol -2
 loc 6
 cmi 2
 tlt
 ret 2
 end

 exp $numbered
 pro $numbered,2
 mes 3,-2,2,0,2
 lol 0
 cal $twice
 asp 2
 lfr 2
 stl -2
 lin 9
 lol -2
 ret 2
 end

 exp $main
 pro $main,0
 loc 0
 cal $once
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 1
 cal $once
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $again
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 1
 cal $again
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $buried
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 1
 cal $buried
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $numbered
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 1
 cal $numbered
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
