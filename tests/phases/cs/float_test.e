; A comparison of floats stays next to its test: alone, the PowerPC's takes a NaN for the greater.
; run: -CS -m m68020
; in: f
; count: 3 cmf 8
 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,8,3,1
 mes 3,8,8,3,1
 ldl 0
 ldl 8
 cmf 8
 tlt
 cal $show
 asp 4
 ldl 0
 ldl 8
 cmf 8
 zle *1
 loc 1
 cal $show
 asp 4
1
 ldl 0
 ldl 8
 cmf 8
 tge
 ret 4
 end

 exp $main
 pro $main,0
 zrf 8
 zrf 8
 cal $f
 asp 16
 lfr 4
 ret 4
 end
