; The copy stays when the old value is still wanted after the counter has changed again.
;
;     f(n):
;         while n < 50:
;             t = n; n = n + 1; show(n)
;             if n & 1: n = n * 3
;             show(t)
;     main(): f(2)
;
; run: -LV -m i386
; in: f
; no-remark: increment sunk|old value derived
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
1
 lol 0
 loc 50
 bge *2
 lol 0
 stl -4
 lol 0
 loc 1
 adi 4
 stl 0
 lol 0
 cal $show
 asp 4
 lol 0
 loc 1
 and 4
 zeq *3
 lol 0
 loc 3
 mli 4
 stl 0
3
 lol -4
 cal $show
 asp 4
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 loc 0
 ret 4
 end
