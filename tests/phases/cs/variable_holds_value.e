; The report, figure 7.1(c): the variable that took a product still has it. The operands commute.
;
;     f(a, b): x = a * b; show(x); y = b * a; return x + y
;     main(): show(f(6, 7))
;
; run: -CS -m powerpc
; in: f
; remark: expression reused
; count: 1 ml[iu] 4
; run: -CS -m i386
; in: f
; remark: expression reused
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
 lol -4
 cal $show
 asp 4
 lol 4
 lol 0
 mli 4
 stl -8
 lol -4
 lol -8
 adi 4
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
