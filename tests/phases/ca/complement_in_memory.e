; The x86 back ends expect condition codes of `*p = ~*p`, and the instruction sets none.
; run: -SP -m i386
; in: flip
; has: ciu
; in: negate
; lacks: ciu
; run: -SP -m m68020
; in: flip
; lacks: ciu

 mes 2,4,4
cell
 con -1

 exp $flip
 pro $flip,0
 mes 3,0,4,2,1
 lil 0
 com 4
 sil 0
 lil 0
 teq
 ret 4
 end

 exp $negate
 pro $negate,0
 mes 3,0,4,2,1
 lil 0
 ngi 4
 sil 0
 lil 0
 teq
 ret 4
 end

 exp $main
 pro $main,0
 lae cell
 cal $flip
 asp 4
 lfr 4
 cal $show
 asp 4
 lae cell
 cal $negate
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
