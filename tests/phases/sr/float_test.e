; A comparison of floats leaves the loop with its test: alone, the 68020's may order a NaN differently.
; run: -SR -m m68020
; in: f
; hides: = cmf[^<>]*$
; shows: cmf.*[<>]
 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,8,3,1
 mes 3,8,8,3,1
 mes 3,16,4,0,1
1
 ldl 0
 ldl 8
 cmf 8
 zgt *2
 del 16
 lol 16
 dup 4
 cal $show
 asp 4
 zgt *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 zrf 8
 zrf 8
 cal $f
 asp 20
 loc 0
 ret 4
 end
