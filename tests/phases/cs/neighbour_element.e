; Structured variables: a store to a[i] leaves a[i + 1], also by way of another variable.
;
;     f(p, i, d):
;         j = i + 1
;         word[p + i * 4] = word[p + (i + 1) * 4] / d
;         return word[p + j * 4] / d
;     main(): show(f(a, 2, 3))
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
; run: -CS -m i386
; in: f
; count: 1 dvi 4
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,-4,4,0,1
 lol 4
 loc 1
 adi 4
 stl -4
 lol 0
 lol 4
 loc 1
 adi 4
 loc 4
 mli 4
 ads 4
 loi 4
 lol 8
 dvi 4
 lol 0
 lol 4
 loc 4
 mli 4
 ads 4
 sti 4
 lol 0
 lol -4
 loc 4
 mli 4
 ads 4
 loi 4
 lol 8
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 loc 2
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
