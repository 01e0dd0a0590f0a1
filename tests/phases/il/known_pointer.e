; A call through a pointer that has become known is direct, and the next run inlines it.
;
;     apply(f, x): return f(x)
;     main(): show(apply(twice, 21))
;
; run: -IL -IL -m i386
; remark: call inlined: apply
; remark: call inlined: twice
; lacks: cai|twice|apply
 mes 2,4,4
 inp $twice
 pro $twice,0
 mes 3,0,4,0,1
 lol 0
 loc 2
 mli 4
 ret 4
 end

 inp $apply
 pro $apply,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 lol 0
 cai
 asp 4
 lfr 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 21
 lpi $twice
 cal $apply
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
