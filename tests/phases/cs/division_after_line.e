; A division is not put ahead of a change of line, neither into a join nor at a fork.
;
;     f(x, y, c):
;         s = 0
;         if c: line(4); s = x / y
;         line(5)
;         return s + x / y
;     g(x, y, c):
;         if c: line(7); return (x ^ c) / y
;         line(8)
;         return (x ^ c) / y + 1
;     main(): show(f(9, 2, 1)); show(g(9, 2, 1)); show(f(9, 0, 0))
;
; run: -CS -m i386
; no-remark: partial redundancy removed|hoisted
; run: -CS -S -m i386
; no-remark: hoisted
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
 lin 4
 lol 0
 lol 4
 dvi 4
 stl -4
1
 lin 5
 lol -4
 lol 0
 lol 4
 dvi 4
 adi 4
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 zeq *1
 lin 7
 lol 0
 lol 8
 xor 4
 lol 4
 dvi 4
 ret 4
1
 lin 8
 lol 0
 lol 8
 xor 4
 lol 4
 dvi 4
 loc 1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 loc 2
 loc 9
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 1
 loc 2
 loc 9
 cal $g
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 0
 loc 9
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
