; A product that waits for the call gathers in an accumulator, unless the machine would trap at another overflow.
;
;     factorial(n): return n ? n * factorial(n - 1) : 1
;
; run: -IL -s0 -m i86
; in: factorial
; lacks: cal
; run: -IL -s0 -m em22
; in: factorial
; has: cal .factorial
 mes 2,2,2
 exp $factorial
 pro $factorial,0
 mes 3,0,2,0,1
 lol 0
 zne *1
 loc 1
 ret 2
1
 lol 0
 lol 0
 dec
 cal $factorial
 asp 2
 lfr 2
 mli 2
 ret 2
 end

 exp $main
 pro $main,0
 loc 7
 cal $factorial
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
