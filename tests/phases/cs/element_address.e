; The report, figure 7.4: the address of an element is computed once, and checked once.
;
;     f(i):
;         g = a[i]
;         a[i] = 9
;     main(): f(2); f(2); f(9)
;
; run: -CS -m powerpc
; in: f
; count: 1 [als]ar 4
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80
 exa g
g
 con 0
bounds
 rom 0,7,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lae a
 lol 0
 lae bounds
 lar 4
 ste g
 loc 9
 lae a
 lol 0
 lae bounds
 sar 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 loc 2
 cal $f
 asp 4
 loc 9
 cal $f
 asp 4
 loc 0
 ret 4
 end
