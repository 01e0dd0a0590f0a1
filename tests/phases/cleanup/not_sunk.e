; An assignment stays ahead of a branch if it is read after the join, or its load may change.
;
;     f(x, c):
;         t = x * x; u = g; g = x
;         if c: show(t); show(u); show(u); t = 1
;         return t
;     main(): show(f(3, 0)); show(f(4, 1))
;
; run: -LV -m i386
; in: f
; no-remark: assignment sunk
 mes 2,4,4
 exa g
g
 con 0

 exp $f
 pro $f,8
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lol 0
 lol 0
 mli 4
 stl -4
 loe g
 stl -8
 lol 0
 ste g
 lol 4
 zeq *1
 lol -4
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 loc 1
 stl -4
1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 loc 3
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 1
 loc 4
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
