; A store to another field behind the same pointer leaves a value available after the join.
;
;     f(p, c):
;         if c: s = word[p] / c; word[p + 4] = s
;         else: c = 2; s = word[p] / c + 1
;         return s + word[p] / c
;     main(): show(f(a, 0)); show(f(a, 3))
;
; run: -CS -m i386
; remark: value reused after a join
; in: f
; count: 2 dvi 4
 mes 2,4,4
 exa a
a
 con 60,0

 exp $f
 pro $f,4
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 4
 zeq *1
 lol 0
 loi 4
 lol 4
 dvi 4
 stl -4
 lol -4
 lol 0
 loc 4
 ads 4
 sti 4
 bra *2
1
 loc 2
 stl 4
 lol 0
 loi 4
 lol 4
 dvi 4
 loc 1
 adu 4
 stl -4
2
 lol -4
 lol 0
 loi 4
 lol 4
 dvi 4
 adu 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 lae a
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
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
