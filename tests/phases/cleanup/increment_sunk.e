; *p++ = *q++ needs no copies.
;
;     f(p, q, n):
;         while n > 0: s = q; q = q + 4; t = p; p = p + 4; word[t] = word[s]; n = n - 1
;     main(): f(a, a + 8, 3); show(word[a + 8])
;
; run: -LV -m i386
; in: f
; remark: increment sunk
; hides: v[0-9]+ = v[0-9]+$
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,8
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
1
 lol 8
 loc 0
 ble *2
 lol 4
 stl -4
 lol 4
 adp 4
 stl 4
 lol 0
 stl -8
 lol 0
 adp 4
 stl 0
 lol -4
 loi 4
 lol -8
 sti 4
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
 lae a
 adp 8
 lae a
 cal $f
 asp 12
 lae a
 adp 8
 loi 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
