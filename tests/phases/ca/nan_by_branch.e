; On the 68020 the branch after cmf decides where a NaN goes. The input's zge becomes a zle of the operands turned round,
; which sends it the same way; a branch that is inverted into zge or zgt is kept apart from its cmf.
; run: -SP -m m68020
; in: as_it_was
; has: zle
; lacks: zge|ciu
; run: -BO -m m68020 -s900
; in: inverted
; has: ciu
; run: -BO -m i386 -s900
; lacks: ciu
 mes 2,4,4
a
 con 1.5F8
b
 con 2.5F8
 exp $as_it_was
 pro $as_it_was,0
 lde a
 lde b
 cmf 8
 zge *1
 loc 1
 cal $show
 asp 4
1
 ret 0
 end
 exp $inverted
 pro $inverted,0
1
 lde b
 lde a
 cmf 8
 zlt *2
 lde b
 lde a
 sbf 8
 sde b
 bra *1
2
 ret 0
 end
 exp $main
 pro $main,0
 cal $as_it_was
 cal $inverted
 cal $as_it_was
 loc 0
 ret 4
 end
