; Operand dependence graphs, figures 19 and 20: one way lacks the quotient, and gets it. No way gets longer.
;
;     f(a, b, c):
;         s = 0
;         if c: show(c); s = a / b
;         return s + a / b
;     main(): show(f(90, 2, 0)); show(f(90, 2, 1)); show(f(1, 0, 0) & 0)
;
; run: -CS -m i386
; in: f
; remark: partial redundancy removed
; count: 2 dvi 4
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,-4,4,0,1
 loc 0
 stl -4
 lol 8
 zeq *1
 lol 8
 cal $show
 asp 4
 lol 0
 lol 4
 dvi 4
 stl -4
1
 lol -4
 lol 0
 lol 4
 dvi 4
 adi 4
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
 loc 0
 loc 1
 cal $f
 asp 12
 lfr 4
 loc 0
 and 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
