; mcg gets tne, tgt and tge wrong, so each is written as its opposite, with the last bit flipped.
; run: -O0 -m mips
; in: signs
; lacks: t(ne|gt|ge)
; count: 3 xor 4
; in: negate
; lacks: t(eq|ge)
; run: -O0
; in: signs
; lacks: t(ne|gt|ge)
; run: -O0 -m powerpc
; in: signs
; count: 3 t(ne|gt|ge)
; lacks: xor

 mes 2,4,4
 exp $signs
 pro $signs,0
 lol 0
 tne
 cal $show
 asp 4
 lol 0
 tgt
 cal $show
 asp 4
 lol 0
 tge
 cal $show
 asp 4
 lol 0
 tlt
 cal $show
 asp 4
 lol 0
 cal $negate
 asp 4
 ret 0
 end

 exp $negate
 pro $negate,0
 lol 0
 tlt
 teq
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc -5
 cal $signs
 asp 4
 loc 0
 cal $signs
 asp 4
 loc 5
 cal $signs
 asp 4
 loc 0
 ret 4
 end
