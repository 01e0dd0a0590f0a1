; Two shifts that fill a word become a rotation, where the table has a price for one. They do not if they leave a gap,
; if the right shift is signed, or if an exclusive or joins them by a count that may be 0.
;
; run: -UD -m i386
; in: constant
; count: 1 ro[lr] 4
; lacks: sru
; in: counted
; count: 1 rol 4
; in: masked
; count: 1 ror 4
; lacks: sli|slu
; in: others
; lacks: ro[lr] 4
; run: -UD -m m68020
; in: constant
; has: ror 4
; run: -UD -m vc4
; lacks: ro[lr] 4
 mes 2,4,4

 exp $constant
 pro $constant,0
 lol 0
 loc 2
 sru 4
 lol 0
 loc 30
 slu 4
 adu 4
 ret 4
 end

 exp $counted
 pro $counted,0
 lol 0
 lol 4
 slu 4
 lol 0
 loc 32
 lol 4
 sbi 4
 sru 4
 ior 4
 ret 4
 end

 exp $masked
 pro $masked,0
 lol 0
 lol 4
 loc 31
 and 4
 sru 4
 lol 0
 lol 4
 ngi 4
 loc 31
 and 4
 slu 4
 ior 4
 ret 4
 end

 exp $others
 pro $others,0
 lol 0
 loc 5
 slu 4
 lol 0
 loc 28
 sru 4
 ior 4
 cal $show
 asp 4
 lol 0
 loc 5
 slu 4
 lol 0
 loc 27
 sri 4
 ior 4
 cal $show
 asp 4
 lol 0
 lol 4
 loc 31
 and 4
 sru 4
 lol 0
 lol 4
 ngi 4
 loc 31
 and 4
 slu 4
 xor 4
 ret 4
 end

 exp $main
 pro $main,0
 loc -1234567891
 cal $constant
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 loc -1234567891
 cal $counted
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 41
 loc -1234567891
 cal $masked
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 loc -1234567891
 cal $others
 asp 8
 lfr 4
 ret 4
 end
