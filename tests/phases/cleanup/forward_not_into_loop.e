; A tree does not go where it would run more often, nor past a change to its variables.
;
;     f(x, n):
;         t = x * x
;         while n > 0: show(t); n = n - 1
;     g(x): t = x * x; x = x + 1; show(x); show(t); show(x)
;     main(): f(3, 2); g(3)
;
; run: -LV -m i386
; in: f
; no-remark: single use forwarded
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 0
 mli 4
 stl -4
1
 lol 4
 loc 0
 ble *2
 lol -4
 cal $show
 asp 4
 lol 4
 loc 1
 sbi 4
 stl 4
 bra *1
2
 ret 0
 end

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 0
 mli 4
 stl -4
 lol 0
 loc 1
 adi 4
 stl 0
 lol 0
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 lol 0
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 loc 3
 cal $f
 asp 8
 loc 3
 cal $g
 asp 4
 loc 0
 ret 4
 end
