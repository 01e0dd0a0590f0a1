; A tail call becomes a jump, with its arguments assigned all at once.
;
;     gcd(a, b): return b ? gcd(b, a % b) : a
;
; run: -IL -s0 -m i386
; remark: tail call made a jump
; in: gcd
; lacks: cal
 mes 2,4,4
 exp $gcd
 pro $gcd,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 zne *1
 lol 0
 ret 4
1
 lol 0
 lol 4
 rmi 4
 lol 4
 cal $gcd
 asp 8
 lfr 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 610
 loc 987
 cal $gcd
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
