; A load is not put ahead of a call that may not return, neither into a join nor at a fork.
;
;     guard(p):
;         if p == 0: loop for ever
;     f(p, c):
;         s = 0
;         if c: guard(p); s = word[word[p]] * c
;         guard(p)
;         return s + word[word[p]] * c
;     g(p, c):
;         if c: guard(p); return word[word[p]] * c
;         guard(p)
;         return word[word[p]] * c + 1
;     main(): word[b] = a; show(f(b, 1)); show(g(b, 1))
;
; run: -CS -m powerpc
; in: f
; no-remark: partial redundancy removed|hoisted
; in: g
; no-remark: hoisted
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80
 exa b
b
 con 0,0

 exp $guard
 pro $guard,0
 mes 3,0,4,0,1
 lol 0
 loc 0
 bne *1
1000
 bra *1000
1
 ret 0
 end

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 loc 0
 stl -4
 lol 4
 zeq *1
 lol 0
 cal $guard
 asp 4
 lol 0
 loi 4
 loi 4
 lol 4
 mli 4
 stl -4
1
 lol 0
 cal $guard
 asp 4
 lol -4
 lol 0
 loi 4
 loi 4
 lol 4
 mli 4
 adi 4
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 zeq *1
 lol 0
 cal $guard
 asp 4
 lol 0
 loi 4
 loi 4
 lol 4
 mli 4
 ret 4
1
 lol 0
 cal $guard
 asp 4
 lol 0
 loi 4
 loi 4
 lol 4
 mli 4
 loc 1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae a
 lae b
 sti 4
 loc 1
 lae b
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 1
 lae b
 cal $g
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
