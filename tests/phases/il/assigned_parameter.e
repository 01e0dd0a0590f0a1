; A callee that assigns to its parameter, or takes its address, leaves the caller's variable alone.
;
;     down(n): n = n - 1; return n
;     via(a, b): *(a ? &a : &b) = 0; return a * 10 + b
;     main(): x = 5; show(down(x)); show(via(x, x)); show(x)
;
; run: -IL -m i386
; remark: call inlined: down
; remark: call inlined: via
; lacks: cal .(down|via)
 mes 2,4,4
 inp $down
 pro $down,0
 mes 3,0,4,0,1
 del 0
 lol 0
 ret 4
 end

 inp $via
 pro $via,4
 mes 3,-4,4,0,1
 mes 9,8
 lal 0
 stl -4
 lol 0
 zne *1
 lal 4
 stl -4
1
 loc 0
 sil -4
 lol 0
 loc 10
 mli 4
 lol 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 loc 5
 stl -4
 lol -4
 cal $down
 asp 4
 lfr 4
 cal $show
 asp 4
 lol -4
 lol -4
 cal $via
 asp 8
 lfr 4
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 loc 0
 ret 4
 end
