; Volatile loads are all made, and take nothing from a store.
;
;     f(x): port = x; s = volatile(port); t = volatile(port); return s * t
;     main(): show(f(3))
;
; run: -CS -m m68020
; in: f
; no-remark: reused
; count: 2 loe port
 mes 2,4,4
 exa port
port
 con 0

 exp $f
 pro $f,8
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lol 0
 ste port
 loe port
 nop
 stl -4
 loe port
 nop
 stl -8
 lol -4
 lol -8
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
