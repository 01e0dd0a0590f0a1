; A load is not repeated after a call where the pointer may no longer be used.
;
;     f(p, n):
;         s = word[p]
;         while n > 0:
;             if n == 2: show(n); p = 0
;             if p: s = s + word[p]
;             n = n - 1
;         return s
;     main(): show(f(a, 5))
;
; run: -CS -m powerpc
; in: f
; no-remark: partial redundancy removed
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
 stl -4
1
 lol 4
 loc 0
 ble *2
 lol 4
 loc 2
 bne *3
 lol 4
 cal $show
 asp 4
 loc 0
 stl 0
3
 lol 0
 zeq *4
 lol -4
 lol 0
 loi 4
 adi 4
 stl -4
4
 lol 4
 loc 1
 sbi 4
 stl 4
 bra *1
2
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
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
