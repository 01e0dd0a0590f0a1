; A volatile load stays where it is.
;
;     f(x): t = volatile(port); g = x; show(t)
;     main(): f(1)
;
; run: -LV -m i386
; in: f
; no-remark: single use forwarded
 mes 2,4,4
 exa port
port
 con 3
 exa g
g
 con 0

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loe port
 nop
 stl -4
 lol 0
 ste g
 lol -4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
