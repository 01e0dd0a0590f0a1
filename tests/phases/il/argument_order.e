; Arguments are evaluated before the body, which may change what they read, and one that is not used still traps.
;
;     bump(x): g = g + 1; return x
;     main(): show(bump(g)); show(second(1 / zero, 3))
;
; run: -IL -m pdp
; remark: call inlined: bump
; remark: call inlined: second
; lacks: cal .(bump|second)
 mes 2,2,2
g
 con 7
zero
 con 0

 inp $bump
 pro $bump,0
 mes 3,0,2,0,1
 ine g
 lol 0
 ret 2
 end

 inp $second
 pro $second,0
 mes 3,2,2,0,1
 lol 2
 ret 2
 end

 exp $main
 pro $main,0
 loe g
 cal $bump
 asp 2
 lfr 2
 cal $show
 asp 2
 loe g
 cal $show
 asp 2
 loc 3
 loc 1
 loe zero
 dvi 2
 cal $second
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
