; Operand dependence graphs, figure 18: each way into the join computes the quotient, of operands of its own.
;
;     f(a, b, c):
;         if c: b = b + 1; show(udiv(a, b))
;         else: show(udiv(a, b) + 1)
;         return udiv(a, b)
;     main(): show(f(90, 2, 0)); show(f(90, 2, 1))
;
; run: -CS -m powerpc
; in: f
; remark: value reused after a join
; count: 2 dvu 4
; fewer-steps
; run: -CS -m i386
; in: f
; remark: value reused after a join
; count: 2 dvu 4
; fewer-steps
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 zeq *1
 lol 4
 loc 1
 adi 4
 stl 4
 lol 0
 lol 4
 dvu 4
 cal $show
 asp 4
 bra *2
1
 lol 0
 lol 4
 dvu 4
 loc 1
 adi 4
 cal $show
 asp 4
2
 lol 0
 lol 4
 dvu 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 loc 2
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 1
 loc 2
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
