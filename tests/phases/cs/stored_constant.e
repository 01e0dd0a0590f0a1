; A load of a global takes the constant that was stored, cut to its width.
;
;     f(p): g = 12; h = 5; s = g * h; byte[p] = 300; return s + byte[p]
;     main(): show(f(a))
;
; run: -CS -m powerpc
; in: f
; remark: stored constant reused
; lacks: ml[iu] 4
; has: loc 104
; run: -CS -m i386
; in: f
; remark: stored constant reused
; lacks: ml[iu] 4
; has: loc 104
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80
 exa g
g
 con 0
 exa h
h
 con 0

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loc 12
 ste g
 loc 5
 ste h
 loe g
 loe h
 mli 4
 stl -4
 loc 300
 lol 0
 sti 1
 lol -4
 lol 0
 loi 1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae a
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
