; A division is not put on a way that may not come to it, nor ahead of output.
;
;     f(a, b, c):
;         if c: show(a / b)
;         if b: return a / b
;         return 0
;     g(a, b, c):
;         if c: show(a / b)
;         show(7)
;         return a / b
;     main(): show(f(9, 0, 0)); show(f(9, 2, 1)); show(g(9, 0, 0))
;
; run: -CS -m i386
; in: f
; no-remark: partial redundancy removed
; remark: some way to it lacks it
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 zeq *1
 lol 0
 lol 4
 dvi 4
 cal $show
 asp 4
1
 lol 4
 zeq *2
 lol 0
 lol 4
 dvi 4
 ret 4
2
 loc 0
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 zeq *1
 lol 0
 lol 4
 dvi 4
 cal $show
 asp 4
1
 loc 7
 cal $show
 asp 4
 lol 0
 lol 4
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 loc 0
 loc 9
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 1
 loc 2
 loc 9
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 0
 loc 9
 cal $g
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
