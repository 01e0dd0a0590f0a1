; The report, figure 7.5: different expressions have the same value.
;
;     f(b, c): a = c; show(a * b); d = b; return c * d
;     main(): show(f(6, 7))
;
; run: -CS -m powerpc
; in: f
; count: 1 ml[iu] 4
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lol 4
 stl -4
 lol -4
 lol 0
 mli 4
 cal $show
 asp 4
 lol 0
 stl -8
 lol 4
 lol -8
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 7
 loc 6
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
