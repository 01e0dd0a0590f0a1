; A load takes the stored value on one way into the join, and the earlier load on the other.
;
;     f(p, c):
;         s = word[p] * c
;         if c > 3: word[p] = s + 1
;         return word[p] + s
;     main(): show(f(a, 2)); show(f(a, 5))
;
; run: -CS -m powerpc
; in: f
; remark: value reused after a join
; count: 1 ^ *(lil|loi)
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 loi 4
 lol 4
 mli 4
 stl -4
 lol 4
 loc 3
 ble *1
 lol -4
 loc 1
 adi 4
 lol 0
 sti 4
1
 lol 0
 loi 4
 lol -4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 lae a
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 5
 lae a
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
