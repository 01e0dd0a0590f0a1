; Where overflow traps, subtracting the lowest integer stays a subtraction: only that traps for 7.
; run: -O0 -m em22
; in: f
; has: sbi 2

 mes 2,2,2
 exp $f
 pro $f,0
 lol 0
 loc -32768
 sbi 2
 ret 2
 end

 exp $main
 pro $main,0
 loc -7
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 7
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
