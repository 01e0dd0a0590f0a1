; For `x & (a < b)` the 68020's back end would clear only the lowest bit of x, which is right if x is 0 or 1.
; For `x | (a - b < 0)` the i386's would go by the overflow flag too.
; run: -O0 -m m68020
; in: wrapped
; has: ciu
; in: number
; has: ciu
; in: truth
; lacks: ciu

 mes 2,4,4
 exp $number
 pro $number,0
 lol 0
 com 4
 lol 4
 loc 9
 cmi 4
 tlt
 and 4
 ret 4
 end

 exp $truth
 pro $truth,0
 lol 0
 tgt
 lol 4
 loc 9
 cmi 4
 tlt
 and 4
 ret 4
 end

 exp $wrapped
 pro $wrapped,0
 lol 0
 com 4
 lol 0
 lol 4
 sbu 4
 tlt
 ior 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 10
 loc 7
 cal $number
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
