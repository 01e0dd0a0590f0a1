; A load goes to its one use past a store elsewhere, but not past one that may change it.
;
;     f(x): t = g; h = x; show(t)
;     e(p): t = g; word[p] = 9; show(t)
;     main(): f(1); e(address(g))
;
; run: -LV -m i386
; in: f
; remark: single use forwarded
; lacks: stl
; in: e
; shows: = \[g\]
 mes 2,4,4
 exa g
g
 con 4
 exa h
h
 con 0

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loe g
 stl -4
 lol 0
 ste h
 lol -4
 cal $show
 asp 4
 ret 0
 end

 exp $e
 pro $e,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loe g
 stl -4
 loc 9
 lol 0
 sti 4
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
 lae g
 cal $e
 asp 4
 loc 0
 ret 4
 end
