; A recursive procedure that calls its parameter gets a copy for each procedure that is passed.
;
;     sum(f, n): return n ? f(n) - sum(f, n - 1) : 0
;     main(): show(sum(twice, 5)); show(sum(square, 4))
;
; run: -IL -s900 -m i386
; remark: callee specialized: sum for (twice|square)
; lacks: cai
; run: -IL -S -m i386
; has: cai
 mes 2,4,4
 inp $twice
 pro $twice,0
 mes 3,0,4,0,1
 lol 0
 loc 2
 mli 4
 ret 4
 end

 inp $square
 pro $square,0
 mes 3,0,4,0,1
 lol 0
 lol 0
 mli 4
 ret 4
 end

 inp $sum
 pro $sum,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 zne *1
 loc 0
 ret 4
1
 lol 4
 lol 0
 cai
 asp 4
 lfr 4
 lol 4
 dec
 lol 0
 cal $sum
 asp 8
 lfr 4
 sbi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 5
 lpi $twice
 cal $sum
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 4
 lpi $square
 cal $sum
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
