; The report, figure 7.3: the product is not available after the join, so the way that assigns computes it anew.
;
;     f(a, b):
;         x = a * b
;         if x < 10: a = a + 100
;         return x + a * b
;     main(): show(f(2, 3)); show(f(4, 5))
;
; run: -CS -m powerpc
; in: f
; remark: partial redundancy removed
; count: 2 ml[iu] 4
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 mli 4
 stl -4
 lol -4
 loc 10
 bge *1
 lol 0
 loc 100
 adi 4
 stl 0
1
 lol -4
 lol 0
 lol 4
 mli 4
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
