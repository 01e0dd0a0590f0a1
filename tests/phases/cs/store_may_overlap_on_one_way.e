; A store that may overlap, on one way into a join, kills what that way had loaded.
;
;     f(p, q, c):
;         if c: s = word[p] * c; word[q] = 1
;         else: s = word[p] * c + 1
;         return s + word[p] * c
;     main(): show(f(a, a, 3)); show(f(a, a, 0))
;
; run: -CS -m powerpc
; in: f
; no-remark: value reused after a join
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
 lol 8
 zeq *1
 lol 0
 loi 4
 lol 8
 mli 4
 stl -4
 loc 1
 lol 4
 sti 4
 bra *2
1
 lol 0
 loi 4
 lol 8
 mli 4
 loc 1
 adi 4
 stl -4
2
 lol -4
 lol 0
 loi 4
 lol 8
 mli 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 lae a
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 lae a
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
