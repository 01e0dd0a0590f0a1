; Operand dependence graphs, chapter 7: p * q is not available in a loop that assigns p, but is in one that does not.
; Figure 21: it is available after that loop too.
;
;     f(u, v):
;         show(u * v)
;         while u > 0: show(u * v); u = u - 1
;     g(u, v, x):
;         show(u * v)
;         while x > 0: show(u * v); x = x - 1
;         show(u * v)
;     main(): f(3, 5); g(3, 5, 2)
;
; run: -CS -m powerpc
; in: f
; count: 2 ml[iu] 4
; in: g
; count: 1 ml[iu] 4
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 mli 4
 cal $show
 asp 4
1
 lol 0
 loc 0
 ble *2
 lol 0
 lol 4
 mli 4
 cal $show
 asp 4
 lol 0
 loc 1
 sbi 4
 stl 0
 bra *1
2
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 0
 lol 4
 mli 4
 cal $show
 asp 4
1
 lol 8
 loc 0
 ble *2
 lol 0
 lol 4
 mli 4
 cal $show
 asp 4
 lol 8
 loc 1
 sbi 4
 stl 8
 bra *1
2
 lol 0
 lol 4
 mli 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 5
 loc 3
 cal $f
 asp 8
 loc 2
 loc 5
 loc 3
 cal $g
 asp 12
 loc 0
 ret 4
 end
