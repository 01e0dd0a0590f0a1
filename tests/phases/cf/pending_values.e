; A value that waits on the stack keeps what it was, through stores, calls, exchanges and loops.
; run: -O0 -m i386
; no-remark: passed through
; run: -O0 -m i386 --limit 0
 mes 2,4,4
g
 con 5

 pro $bump,0
 ine g
 ret 0
 end

 pro $swap_round,4
 mes 3,0,4,0,3
 loc 1
 loc 2
1
 exg 4
 del 0
 lol 0
 zgt *1
 sbi 4
 ret 4
 end

 exp $main
 pro $main,4
 mes 3,-4,4,0,3
 loc 7
 stl -4
 lol -4
 inl -4
 lol -4
 sbi 4
 cal $show
 asp 4
 loe g
 lae g
 loc 9
 exg 4
 sti 4
 loe g
 sbi 4
 cal $show
 asp 4
 loe g
 cal $bump
 loe g
 sbi 4
 cal $show
 asp 4
 loe g
 lol -4
 zeq *1
 loc 1
 bra *2
1
 loc 2
2
 zre g
 adi 4
 cal $show
 asp 4
 loc 3
 cal $swap_round
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $swap_round
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
