; Structured variables: a store to one field leaves the others, in any element of the same array.
;
;     f(p, d): word[p + 4] = word[p] / d; return word[p] / d
;     g(p, i, j, d): word[p + i * 8 + 4] = word[p + j * 8] / d; return word[p + j * 8] / d
;     main(): show(f(a, 3)); show(g(a, 1, 1, 3))
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
; in: g
; count: 1 dvi 4
; run: -CS -m i386
; in: f
; count: 1 dvi 4
; in: g
; count: 1 dvi 4
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 loi 4
 lol 4
 dvi 4
 lol 0
 adp 4
 sti 4
 lol 0
 loi 4
 lol 4
 dvi 4
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,12,4,0,1
 lol 0
 lol 8
 loc 8
 mli 4
 ads 4
 loi 4
 lol 12
 dvi 4
 lol 0
 lol 4
 loc 8
 mli 4
 ads 4
 adp 4
 sti 4
 lol 0
 lol 8
 loc 8
 mli 4
 ads 4
 loi 4
 lol 12
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 lae a
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 loc 1
 loc 1
 lae a
 cal $g
 asp 16
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
