; With two register pairs, the operand that needs both goes first, small sums are single steps, a byte is tested as a
; byte, and a bound is moved to suit the pair that holds the value. em_opt2 is told to undo none of it.
; run: -RA -m i80 --for-size=is_small
; has: mes 1$
; in: differ
; has: exg 2
; count: 3 inc
; in: store
; lacks: stf
; count: 2 adp 2
; in: is_end
; has: loc 0
; lacks: z(eq|ne)
; in: is_small
; has: loc 8
; run: -O2 -m i80
; lacks: mes 1$
; in: store
; has: stf 4
; run: -RA -m i86
; lacks: mes 1$

 mes 2,2,2
 exa count
count
 con 9
 exa pointer
pointer
 con record
 exa record
record
 con 5,0,0

 exp $differ
 pro $differ,0
 loe count
 loe pointer
 loi 2
 sbi 2
 loc 3
 adi 2
 ret 2
 end

 exp $store
 pro $store,0
 loe count
 loe pointer
 stf 4
 ret 0
 end

 exp $is_end
 pro $is_end,0
 loe pointer
 loi 1
 zeq *1
 loc 7
 ret 2
1
 loc 9
 ret 2
 end

 exp $is_small
 pro $is_small,0
 loe pointer
 loi 2
 loc 7
 bgt *1
 loc 3
 ret 2
1
 loc 4
 ret 2
 end

 exp $main
 pro $main,0
 cal $differ
 lfr 2
 cal $show
 asp 2
 cal $is_end
 lfr 2
 cal $show
 asp 2
 cal $is_small
 lfr 2
 cal $show
 asp 2
 cal $store
 loe record+4
 cal $show
 asp 2
 loc 0
 ret 2
 end
