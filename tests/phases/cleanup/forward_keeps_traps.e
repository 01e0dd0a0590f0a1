; A division stays ahead of output, and under its own line number.
;
;     f(x, y): t = x / y; show(1); show(t)
;     g(x, y): line(10); t = x / y; line(11); return t + 1
;     main(): f(4, 2); show(g(4, 2)); f(4, 0)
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
 lol 4
 dvi 4
 stl -4
 loc 1
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 ret 0
 end

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lin 10
 lol 0
 lol 4
 dvi 4
 stl -4
 lin 11
 lol -4
 loc 1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 loc 4
 cal $f
 asp 8
 loc 2
 loc 4
 cal $g
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 4
 cal $f
 asp 8
 loc 0
 ret 4
 end
