; A variable that only feeds itself round a loop is dead.
;
;     f(n):
;         s = 1
;         while n > 0: s = s * n; show(n); n = n - 1
;     main(): f(3)
;
; run: -LV -m i386
; in: f
; remark: dead assignment removed
; lacks: ml[iu] 4
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loc 1
 stl -4
1
 lol 0
 loc 0
 ble *2
 lol -4
 lol 0
 mli 4
 stl -4
 lol 0
 cal $show
 asp 4
 lol 0
 loc 1
 sbi 4
 stl 0
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $f
 asp 4
 loc 0
 ret 4
 end
