; A loop may end in an instruction that has a result and no operands. Its poll is still found.
; run: -O0 -m i386
; in: wait
; shows: volatile .*flag
 mes 2,4,4
 exa flag
flag
 con 1

 exp $wait
 pro $wait,0
1
 loe flag
 zne *2
 lim
 asp 4
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 cal $wait
 loc 5
 cal $show
 asp 4
 loc 0
 ret 4
 end
