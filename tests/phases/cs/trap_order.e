; A division does not move to a temporary ahead of an element whose check comes first.
;
;     f(i, x, y): show(a[i] ^ x / y); return x / y
;     main(): show(f(1, 8, 2)); show(f(9, 8, 0))
;
; run: -CS -m em22
; in: f
; count: 2 dvi 2
 mes 2,2,2
a
 con 10,20,30,40
bounds
 rom 0,3,2

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3,4,2,0,1
 lae a
 lol 0
 lae bounds
 lar 2
 lol 2
 lol 4
 dvi 2
 xor 2
 cal $show
 asp 2
 lol 2
 lol 4
 dvi 2
 ret 2
 end

 exp $main
 pro $main,0
 loc 2
 loc 8
 loc 1
 cal $f
 asp 6
 lfr 2
 cal $show
 asp 2
 loc 0
 loc 8
 loc 9
 cal $f
 asp 6
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
