; Structured variables: EM has no types, so a store through p may change any field behind q, or part of one.
;
;     f(p, q, d): word[p + 4] = word[q] / d; return word[q] / d
;     g(p, d): byte[p + 2] = word[p] / d; return word[p] / d
;     main(): show(f(a, a + 4, 3)); show(g(a, 3))
;
; run: -CS -m powerpc
; in: f
; count: 2 dvi 4
; in: g
; count: 2 dvi 4
; run: -CS -m i386
; in: f
; count: 2 dvi 4
; in: g
; count: 2 dvi 4
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 4
 loi 4
 lol 8
 dvi 4
 lol 0
 adp 4
 sti 4
 lol 4
 loi 4
 lol 8
 dvi 4
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 loi 4
 lol 4
 dvi 4
 lol 0
 adp 2
 sti 1
 lol 0
 loi 4
 lol 4
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 lae a
 adp 4
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 3
 lae a
 cal $g
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
