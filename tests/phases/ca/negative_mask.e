; mcg would cut the mask -4 to 16 bits, so x & -4 is written as ~(~x | 3).
; run: -O0 -m mips
; in: align
; lacks: loc -4
; has: com 4
; run: -O0
; in: align
; lacks: loc -4
; run: -O0 -m powerpc
; in: align
; has: loc -4

 mes 2,4,4
 exp $align
 pro $align,0
 lol 0
 loc -4
 and 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 1000003
 cal $align
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
