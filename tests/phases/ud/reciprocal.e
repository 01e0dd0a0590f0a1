; Division of a 16-bit value by 10 is a multiply and a shift. A whole word is too wide for that.
; run: -UD -m i386
; remark: division by a multiply
; in: quotient
; lacks: dv[iu]
; in: rest
; lacks: rm[iu]
; in: wide
; has: dvu 4
 mes 2,4,4

 exp $quotient
 pro $quotient,0
 mes 3,0,4,0,1
 lol 0
 loc 65535
 and 4
 loc 10
 dvi 4
 ret 4
 end

 exp $rest
 pro $rest,0
 mes 3,0,4,0,1
 lol 0
 loc 65535
 and 4
 loc 10
 rmi 4
 ret 4
 end

 exp $wide
 pro $wide,0
 mes 3,0,4,0,1
 lol 0
 loc 10
 dvu 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 9
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65529
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65535
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $quotient
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65529
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65535
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $wide
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $wide
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65529
 cal $wide
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65535
 cal $wide
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $wide
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
