; What a recursion does to an argument that it has swapped round is seen by the first caller.
;
;     turn(p, q, n): if (n) turn(q, p, n - 1) else *p = 14
;
; run: -CS -UD -LV -m powerpc
; in: main
; count: 2 dvi 4
 mes 2,4,4
a
 con 70
b
 con 0

 inp $turn
 pro $turn,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 zeq *1
 lol 8
 dec
 lol 0
 lol 4
 cal $turn
 asp 12
 ret 0
1
 loc 14
 sil 0
 ret 0
 end

 exp $main
 pro $main,0
 loe a
 loc 7
 dvi 4
 loc 3
 lae a
 lae b
 cal $turn
 asp 12
 loe a
 loc 7
 dvi 4
 adi 4
 ret 4
 end
