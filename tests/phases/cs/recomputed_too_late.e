; A load is not repeated once its place may have changed.
;
;     f(p, x, n):
;         while n > 0:
;             t = word[p]
;             if t > 100: show(x + t)
;             word[p] = x; show(t)
;             p = p + 4; x = x + n; n = n - 1
;     main(): f(a, 1, 3); f(a, 200, 3); f(a, 1, 3)
;
; run: -CS -m i386
; in: f
; no-remark: variable replaced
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
1
 lol 8
 loc 0
 ble *2
 lol 0
 loi 4
 stl -4
 lol -4
 loc 100
 ble *3
 lol 4
 lol -4
 adi 4
 cal $show
 asp 4
3
 lol 4
 lol 0
 sti 4
 lol -4
 cal $show
 asp 4
 lol 0
 adp 4
 stl 0
 lol 4
 lol 8
 adi 4
 stl 4
 lol 8
 loc 1
 sbi 4
 stl 8
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 loc 1
 lae a
 cal $f
 asp 12
 loc 3
 loc 200
 lae a
 cal $f
 asp 12
 loc 3
 loc 1
 lae a
 cal $f
 asp 12
 loc 0
 ret 4
 end
