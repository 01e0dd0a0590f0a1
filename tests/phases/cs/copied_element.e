; Structured variables: after a[i] = a[j] both have the value that was read.
;
;     f(p, i, j, d):
;         s = word[p + j * 4] / d
;         word[p + i * 4] = word[p + j * 4]
;         return s + word[p + i * 4] / d + word[p + j * 4] / d
;     main(): show(f(a, 1, 2, 3)); show(f(a, 4, 4, 3))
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
 mes 3,12,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 8
 loc 4
 mli 4
 ads 4
 loi 4
 lol 12
 dvi 4
 stl -4
 lol 0
 lol 8
 loc 4
 mli 4
 ads 4
 loi 4
 lol 0
 lol 4
 loc 4
 mli 4
 ads 4
 sti 4
 lol -4
 lol 0
 lol 4
 loc 4
 mli 4
 ads 4
 loi 4
 lol 12
 dvi 4
 adi 4
 lol 0
 lol 8
 loc 4
 mli 4
 ads 4
 loi 4
 lol 12
 dvi 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 loc 2
 loc 1
 lae a
 cal $f
 asp 16
 lfr 4
 cal $show
 asp 4
 loc 3
 loc 4
 loc 4
 lae a
 cal $f
 asp 16
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
