; Structured variables: a quotient outlives branches and a loop that store only into another array.
;
;     f(k, d):
;         s = word[a + k * 4] / d
;         if s & 1: word[b + k * 4] = s
;         while s > 0: word[b] = s; s = s - 4
;         return word[a + k * 4] / d
;     main(): show(f(1, 3)); show(f(0, 3))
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
 exa b
b
 con 0,0

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lae a
 lol 0
 loc 4
 mli 4
 ads 4
 loi 4
 lol 4
 dvi 4
 stl -4
 lol -4
 loc 1
 and 4
 zeq *1
 lol -4
 lae b
 lol 0
 loc 4
 mli 4
 ads 4
 sti 4
1
2
 lol -4
 loc 0
 ble *3
 lol -4
 lae b
 sti 4
 lol -4
 loc 4
 sbi 4
 stl -4
 bra *2
3
 lae a
 lol 0
 loc 4
 mli 4
 ads 4
 loi 4
 lol 4
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 loc 1
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 loc 0
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
