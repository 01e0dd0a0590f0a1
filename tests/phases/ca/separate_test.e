; The i386's back end has a pattern for `cmi 8; tlt` whose flags it then takes for those of the result.
; run: -O0 -m i386
; in: less
; has: ciu
; run: -O0 -m m68020
; in: less
; lacks: ciu

 mes 2,4,4
operands
 con 5I8,7I8

 exp $less
 pro $less,0
 lde operands
 lde operands+8
 cmi 8
 tlt
 ret 4
 end

 exp $main
 pro $main,0
 cal $less
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
