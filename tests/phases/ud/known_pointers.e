; The addresses of a procedure, a global and a local travel to their uses, and the local becomes a variable.
; run: -UD -m i386
; remark: call made direct
; in: f
; has: cal \$show
; has: ste cell
; lacks: cai|lal|sil|lil
 mes 2,4,4
 exa cell
cell
 con 0

 exp $f
 pro $f,16
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,0,4,0,1
 lpi $show
 stl -4
 lae cell
 stl -8
 lal -16
 stl -12
 lol 0
 sil -12
 lil -12
 sil -8
 loe cell
 lol -4
 cai
 asp 4
 loc 1
 lol -4
 cai
 asp 4
 lil -12
 ret 4
 end

 exp $main
 pro $main,0
 loc 4
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
