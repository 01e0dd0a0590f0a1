; An argument was pushed before a branch whose arms leave different amounts behind. It waits in a variable, and the
; result of a call that waits on the stack has nothing left on top of it.
; run: -SP -m m68020
; remark: pop deferred
; run: -RA -SP -S -m powerpc
; remark: pop deferred

 mes 2,4,4
 exp $pair
 pro $pair,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 loc 100
 mli 4
 lol 0
 adi 4
 dup 4
 cal $show
 asp 4
 ret 4
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loc 1
 loc 2
 cal $pair
 asp 8
 lfr 4
 lol 0
 zeq *1
 loc 3
 loc 4
 cal $pair
 asp 8
 lfr 4
 bra *2
1
 loc 5
 cal $show
 asp 4
 loc 6
2
 cal $pair
 asp 8
 lfr 4
 loc 7
 loc 8
 cal $pair
 asp 8
 lfr 4
 cal $pair
 asp 8
 lfr 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
