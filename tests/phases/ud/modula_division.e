; DIV rounds down, by a sum that wraps at the least integer, and MOD is never negative. Only a divisor below 1 keeps the call.
; run: -UD -m i386
; in: quotient
; lacks: cal
; in: modulus
; lacks: cal
; in: any
; count: 1 cal \$dvi
; has: dvu 4
 mes 2,4,4

 exp $quotient
 pro $quotient,0
 mes 3,0,4,0,1
 lol 0
 loc 4
 cal $dvi
 asp 8
 lfr 4
 ret 4
 end

 exp $modulus
 pro $modulus,0
 mes 3,0,4,0,1
 lol 0
 loc 5
 cal $rmi
 asp 8
 lfr 4
 ret 4
 end

 exp $any
 pro $any,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 cal $dvi
 asp 8
 lfr 4
 ret 4
 end

 exp $__M2M_
 pro $__M2M_,0
 loc 7
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -7
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -8
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483648
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483646
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $modulus
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -7
 cal $modulus
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -5
 cal $modulus
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483648
 cal $modulus
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2
 loc 7
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc -7
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 7
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
