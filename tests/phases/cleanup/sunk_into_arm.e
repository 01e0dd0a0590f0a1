; An assignment that one arm alone needs sinks there.
;
;     f(x, c):
;         t = x * x
;         if c: show(t); show(t)
;     main(): f(3, 0); f(3, 0); f(3, 1)
;
; run: -LV -m i386
; in: f
; remark: assignment sunk
; fewer-steps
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
 lol 4
 zeq *1
 lol -4
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 loc 3
 cal $f
 asp 8
 loc 0
 loc 3
 cal $f
 asp 8
 loc 1
 loc 3
 cal $f
 asp 8
 loc 0
 ret 4
 end
