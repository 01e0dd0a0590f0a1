; The lowest integer is its own negation, so em_opt2 must not see a negation next to a test of sign or a division.
; run: -O0 -m i386
; in: is_positive
; has: ciu
; in: negated_quotient
; has: ciu
; in: is_zero
; lacks: ciu
 mes 2,4,4
 exp $is_positive
 pro $is_positive,0
 lol 0
 ngi 4
 tlt
 ret 4
 end
 exp $negated_quotient
 pro $negated_quotient,0
 lol 0
 lol 4
 dvi 4
 ngi 4
 ret 4
 end
 exp $is_zero
 pro $is_zero,0
 lol 0
 ngi 4
 teq
 ret 4
 end
 exp $main
 pro $main,0
 loc -2147483648
 cal $is_positive
 asp 4
 lfr 4
 cal $show
 loc -2147483648
 dup 4
 cal $negated_quotient
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
