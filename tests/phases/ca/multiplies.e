; A cheap factor becomes shifts and adds. A dear one stays a multiply, and is kept from em_opt2's own expansion.
; run: -UD -m i386
; in: by_ten
; lacks: ml[iu]
; in: by_12345
; has: mlu 4
; has: exg 4
; run: -UD -S -m i386
; in: by_ten
; has: mlu 4

 mes 2,4,4
 exp $by_ten
 pro $by_ten,0
 mes 3,0,4,0,1
 lol 0
 loc 10
 mli 4
 ret 4
 end

 exp $by_minus_seven
 pro $by_minus_seven,0
 mes 3,0,4,0,1
 lol 0
 loc 5
 xor 4
 loc -7
 mlu 4
 ret 4
 end

 exp $by_12345
 pro $by_12345,0
 mes 3,0,4,0,1
 lol 0
 loc 12345
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc -3
 cal $by_ten
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2000000000
 cal $by_ten
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -3
 cal $by_minus_seven
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2000000000
 cal $by_minus_seven
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -3
 cal $by_12345
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2000000000
 cal $by_12345
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
