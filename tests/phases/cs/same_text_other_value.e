; The report, figure 7.6: the same expression has different values.
;
;     f(a, b): show(a * b); a = a ^ 5; return a * b
;     main(): show(f(6, 7))
;
; run: -CS -m powerpc
; in: f
; no-remark: reused
; count: 2 ml[iu] 4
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
 lol 0
 loc 5
 xor 4
 stl 0
 lol 0
 lol 4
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
