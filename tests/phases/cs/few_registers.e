; With two registers a sum is computed again, where with many it is kept.
;
;     f(x, y, n):
;         while n > 0: show(x + n); show(y); show(x + n); n = n - 1
;     main(): f(1, 2, 2)
;
; run: -CS -m i386
; in: f
; remark: a temporary would cost more
; no-remark: reused
; run: -CS -m powerpc
; in: f
; remark: expression reused
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
1
 lol 8
 loc 0
 ble *2
 lol 0
 lol 8
 adi 4
 cal $show
 asp 4
 lol 4
 cal $show
 asp 4
 lol 0
 lol 8
 adi 4
 cal $show
 asp 4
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
 loc 2
 loc 2
 loc 1
 cal $f
 asp 12
 loc 0
 ret 4
 end
