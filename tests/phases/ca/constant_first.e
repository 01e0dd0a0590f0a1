; em_opt2 joins the store and the load, so the 8080's back end sees a constant under bne, which it takes for beq.
; run: -m i80 -SP
; in: stored
; lacks: beq|bne
; run: -m i86 -SP
; in: stored
; has: beq|bne
 mes 2,2,2
g
 bss 2,0,1
 exp $stored
 pro $stored,0
 loc 1000
 ste g
 loe g
 lol 0
 bne *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end
 exp $main
 pro $main,0
 loc 1000
 cal $stored
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 7
 cal $stored
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
