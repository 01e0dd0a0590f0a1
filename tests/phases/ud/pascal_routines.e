; div, mod and abs are written out with the library's results, and mod by a negative number still traps.
; run: -UD -m i386
; remark: routine written out
; lacks: cal \$_(dvi|mdi|abi)
; in: masked
; lacks: rm[iu]
; run: -UD -S -m i386
; in: modulus
; has: cal \$_mdi
 mes 2,4,4
 mes 4,1,'t.p\000'

 exp $quotient
 pro $quotient,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 cal $_dvi
 asp 8
 lfr 4
 ret 4
 end

 exp $masked
 pro $masked,0
 mes 3,0,4,0,1
 lol 0
 loc 8
 cal $_mdi
 asp 8
 lfr 4
 ret 4
 end

 exp $absolute
 pro $absolute,0
 mes 3,0,4,0,1
 lol 0
 cal $_abi
 asp 4
 lfr 4
 ret 4
 end

 exp $modulus
 pro $modulus,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 cal $_mdi
 asp 8
 lfr 4
 ret 4
 end

 exp $_m_a_i_n
 pro $_m_a_i_n,0
 loc 2
 loc 7
 cal $quotient
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc -7
 cal $quotient
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -2
 loc 7
 cal $quotient
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -1
 loc -2147483648
 cal $quotient
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 1
 loc -2147483648
 cal $quotient
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -1
 loc 5
 cal $quotient
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -9
 cal $masked
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $masked
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -4
 cal $absolute
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $absolute
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483648
 cal $absolute
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 3
 loc 7
 cal $modulus
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 loc -7
 cal $modulus
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 loc -6
 cal $modulus
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -3
 loc 7
 cal $modulus
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
