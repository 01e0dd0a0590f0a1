; A global that only a rare call may change is loaded again after that call, and not in every iteration.
;
;     bump(): limit = limit + 1; show(limit)
;     f(n):
;         s = 0
;         while n > 0:
;             s = s + limit
;             if n == 17: bump()
;             n = n - 1
;         return s
;     main(): show(f(40))
;
; run: -CS -m powerpc
; in: f
; count: 2 loe limit
 mes 2,4,4
 exa limit
limit
 con 3

 exp $bump
 pro $bump,0
 loe limit
 loc 1
 adi 4
 ste limit
 loe limit
 cal $show
 asp 4
 ret 0
 end

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loc 0
 stl -4
1
 lol 0
 loc 0
 ble *2
 lol -4
 loe limit
 adi 4
 stl -4
 lol 0
 loc 17
 bne *3
 cal $bump
3
 lol 0
 loc 1
 sbi 4
 stl 0
 bra *1
2
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 40
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
