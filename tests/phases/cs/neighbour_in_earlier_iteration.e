; A store to a[i + 1] is apart from a[i] only until i changes.
;
;     f(p, n):
;         i = 0
;         while i < n: show(word[p + i * 4]); word[p + i * 4 + 4] = word[p + i * 4] + 1; i = i + 1
;         return word[p + i * 4]
;     main(): show(f(a, 3))
;
; run: -CS -m powerpc
; in: f
; has: ^ *(lil|loi)
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 loc 0
 stl -4
1
 lol -4
 lol 4
 bge *2
 lol 0
 lol -4
 loc 4
 mli 4
 ads 4
 loi 4
 cal $show
 asp 4
 lol 0
 lol -4
 loc 4
 mli 4
 ads 4
 loi 4
 loc 1
 adi 4
 lol 0
 lol -4
 loc 4
 mli 4
 ads 4
 adp 4
 sti 4
 lol -4
 loc 1
 adi 4
 stl -4
 bra *1
2
 lol 0
 lol -4
 loc 4
 mli 4
 ads 4
 loi 4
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
 loc 0
 ret 4
 end
