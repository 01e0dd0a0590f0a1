; Operand dependence graphs, figures 22 and 25: what every arm of nested branches computes goes ahead of the fork.
;
;     f(x, y, c):
;         if c & 1: g = (x ^ y) / (y + c)
;         elif c & 2: h = (x ^ y) / (y + c)
;         else: g = h - (x ^ y) / (y + c)
;         return g + h
;     main(): show(f(90, 3, 0)); show(f(90, 3, 1)); show(f(90, 3, 2))
;
; run: -CS -S -m i386
; in: f
; remark: expression hoisted
; count: 1 dvi 4
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
 mes 2,4,4
 exa g
g
 con 0
 exa h
h
 con 0

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 loc 1
 and 4
 zeq *1
 lol 0
 lol 4
 xor 4
 lol 4
 lol 8
 adi 4
 dvi 4
 ste g
 bra *2
1
 lol 8
 loc 2
 and 4
 zeq *3
 lol 0
 lol 4
 xor 4
 lol 4
 lol 8
 adi 4
 dvi 4
 ste h
 bra *4
3
 loe h
 lol 0
 lol 4
 xor 4
 lol 4
 lol 8
 adi 4
 dvi 4
 sbi 4
 ste g
4
2
 loe g
 loe h
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 loc 3
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 1
 loc 3
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 3
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
