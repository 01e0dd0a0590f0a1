; The same value is checked against the same range once.
;
;     f(x):
;         g = x in range
;         g = x in range
;         g = x in narrow
;     main(): f(1); f(5)
;
; run: -CS -m powerpc
; in: f
; remark: repeated check removed
; count: 2 rck
 mes 2,4,4
 exa g
g
 con 0
range
 rom 0,7
narrow
 rom 0,3

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 lae range
 rck 4
 ste g
 lol 0
 lae range
 rck 4
 ste g
 lol 0
 lae narrow
 rck 4
 ste g
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 loc 5
 cal $f
 asp 4
 loc 0
 ret 4
 end
