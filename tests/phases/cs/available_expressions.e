; The lecture on available expressions: y * z is killed round the loop, but m / n is computed on both ways to the
; join.
;
;     f(y, z, m, n):
;         x = y * z
;         while z > 0:
;             if y * z > 50: z = m / n
;             else: z = m / n - 1
;             m = m / n
;             show(z)
;         return x + m
;     main(): show(f(3, 20, 1000, 4))
;
; run: -CS -m powerpc
; in: f
; count: 2 ml[iu] 4
; remark: after a join|hoisted
; fewer-steps
; run: -CS -m i386
; in: f
; count: 2 ml[iu] 4
; remark: after a join|hoisted
; fewer-steps
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,12,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 mli 4
 stl -4
1
 lol 4
 loc 0
 ble *2
 lol 0
 lol 4
 mli 4
 loc 50
 ble *3
 lol 8
 lol 12
 dvi 4
 stl 4
 bra *4
3
 lol 8
 lol 12
 dvi 4
 loc 1
 sbi 4
 stl 4
4
 lol 8
 lol 12
 dvi 4
 stl 8
 lol 4
 cal $show
 asp 4
 bra *1
2
 lol -4
 lol 8
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 4
 loc 1000
 loc 20
 loc 3
 cal $f
 asp 16
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
