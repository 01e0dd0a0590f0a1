; The report, figure 7.2: a product is reused in the arm of a branch.
;
;     f(a, b):
;         x = a * b; y = 0
;         if x < 10: y = a * b
;         return x + y
;     main(): show(f(2, 3)); show(f(4, 5))
;
; run: -CS -m powerpc
; in: f
; count: 1 ml[iu] 4
; run: -CS -m i386
; in: f
; count: 1 ml[iu] 4
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lol 0
 lol 4
 mli 4
 stl -4
 loc 0
 stl -8
 lol -4
 loc 10
 bge *1
 lol 0
 lol 4
 mli 4
 stl -8
1
 lol -4
 lol -8
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 loc 2
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 5
 loc 4
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
