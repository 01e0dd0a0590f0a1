; mcg's time doubles with each dup in a chain, so a long one is broken by a lor.
; run: -SP -m mips
; in: long
; has: lor 1
; in: short
; lacks: lor 1
; run: -SP -m i386
; lacks: lor 1
 mes 2,4,4
 exp $long
 pro $long,0
 lol 0
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 ret 4
 end
 exp $short
 pro $short,0
 lol 0
 inc
 loc 3
 mlu 4
 inc
 loc 3
 mlu 4
 ret 4
 end
 exp $main
 pro $main,0
 loc 5
 cal $long
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $short
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
