; A pointer with more targets than a set holds still reaches each of them.
;
; run: -CS -UD -LV -m powerpc
; in: f
; count: 2 dvi 4
 mes 2,4,4
a
 con 70
b
 con 0
c
 con 0
d
 con 0

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lae d
 stl -4
 lol 0
 zeq *1
 lae c
 stl -4
 lol 0
 zlt *1
 lae b
 stl -4
 lol 0
 loc 1
 beq *1
 lae a
 stl -4
1
 loe a
 loc 7
 dvi 4
 sil -4
 loe a
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 lfr 4
 ret 4
 end
