; Operand dependence graphs, figure 23: one way does not divide, and in g one way changes an operand first.
;
;     f(x, y, c):
;         if c & 1: return (x ^ c) / y
;         if c & 2: return (x ^ c) / y + 1
;         return 0
;     g(p, q, c):
;         if c: word[q] = 1; return word[p] * word[p + 4] * c
;         return word[p] * word[p + 4] * c + 1
;     main(): show(f(90, 0, 0)); show(f(90, 3, 2)); show(g(a, a, 3))
;
; run: -CS -S -m i386
; in: f
; count: 2 dvi 4
; in: g
; count: 4 ml[iu] 4
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 loc 1
 and 4
 zeq *1
 lol 0
 lol 8
 xor 4
 lol 4
 dvi 4
 ret 4
1
 lol 8
 loc 2
 and 4
 zeq *2
 lol 0
 lol 8
 xor 4
 lol 4
 dvi 4
 loc 1
 adi 4
 ret 4
2
 loc 0
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 8
 zeq *1
 loc 1
 lol 4
 sti 4
 lol 0
 loi 4
 lol 0
 adp 4
 loi 4
 mli 4
 lol 8
 mli 4
 ret 4
1
 lol 0
 loi 4
 lol 0
 adp 4
 loi 4
 mli 4
 lol 8
 mli 4
 loc 1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 loc 0
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 3
 loc 90
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 3
 lae a
 lae a
 cal $g
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
