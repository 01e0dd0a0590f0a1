; A sum is checked by its carry also where an operand is loaded for the check and again for the sum; but not if a store
; lies between. The last call overflows.
; run: -SR -UD -m i386
; in: plain
; lacks: com
; in: stored
; has: com
 mes 2,4,4
cell
 con 1
last
 con 0

 exp $plain
 pro $plain,0
 mes 3,0,4,0,2
 mes 3,4,4,2,2
 lol 0
 lil 4
 com 4
 cmu 4
 zle *1
 loc 67
 trp
1
 lol 0
 lil 4
 adu 4
 ret 4
 end

 exp $stored
 pro $stored,0
 mes 3,0,4,0,2
 mes 3,4,4,2,2
 lol 0
 lil 4
 com 4
 cmu 4
 zle *1
 loc 67
 trp
1
 loc 2
 ste cell
 lol 0
 lil 4
 adu 4
 ret 4
 end

 exp $__M2M_
 pro $__M2M_,0
 lae cell
 loc 5
 cal $stored
 asp 8
 lfr 4
 ste last
 lae cell
 loc -3
 cal $plain
 asp 8
 lfr 4
 ste last
 lae cell
 loc -2
 cal $plain
 asp 8
 lfr 4
 ste last
 loc 0
 ret 4
 end
