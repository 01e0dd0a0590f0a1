; The 68020 halves a word in memory by two 16-bit shifts, and qemu mistakes one kind for the other.
; run: -UD -m m68020
; in: halve
; has: ciu
; in: quarter
; lacks: ciu
; run: -UD -m i386
; in: halve
; lacks: ciu

 mes 2,4,4
cell
 con -2147254269

 exp $halve
 pro $halve,0
 mes 3,0,4,2,1
 lil 0
 loc 1
 sru 4
 sil 0
 loc 0
 ret 4
 end

 exp $quarter
 pro $quarter,0
 mes 3,0,4,2,1
 lil 0
 loc 2
 sru 4
 sil 0
 lil 0
 ret 4
 end

 exp $main
 pro $main,0
 lae cell
 cal $halve
 asp 4
 lfr 4
 cal $show
 asp 4
 lae cell
 cal $quarter
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
