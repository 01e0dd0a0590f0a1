; mcg cannot subtract a constant of more than 16 bits, so a large negative one is added.
; run: -UD -m mips
; in: large
; lacks: sbi
; in: small
; has: sbi 4
; run: -O0 -m mips
; in: given
; lacks: sb[iu]
; count: 2 adi 4

 mes 2,4,4
 exp $large
 pro $large,0
 lol 0
 loc -100000
 adi 4
 ret 4
 end

 exp $small
 pro $small,0
 lol 0
 loc -100
 adi 4
 ret 4
 end

 exp $given
 pro $given,0
 lol 0
 loc 65535
 sbu 4
 cal $show
 asp 4
 lol 0
 loc -2147483648
 sbu 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 7
 cal $large
 asp 4
 lfr 4
 cal $small
 asp 4
 lfr 4
 cal $given
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
