; After i < n, i + 1 <= n is known. After i <= n it is not, and nor is i + 1 > i where that may wrap.
; run: -UD -m i386
; in: f
; lacks: loc 55
; in: g
; has: loc 55
; in: wrapping
; has: loc 55
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 bge *1
 lol 0
 inc
 lol 4
 ble *1
 loc 55
 ret 4
1
 loc 0
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 bgt *1
 lol 0
 inc
 lol 4
 ble *1
 loc 55
 ret 4
1
 loc 0
 ret 4
 end

 exp $wrapping
 pro $wrapping,0
 mes 3,0,4,0,1
 lol 0
 loc 1
 adu 4
 lol 0
 bgt *1
 loc 55
 ret 4
1
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 loc 1
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 2
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 1
 cal $g
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 2
 cal $g
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $wrapping
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 cal $wrapping
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
