; On the 8080 a ret of two words is a loop, so all returns share one. The 8086 returns them in registers.
; run: -SP -m i80
; in: larger
; count: 1 ret 4
; run: -SP -m i86
; in: larger
; count: 2 ret 4
 mes 2,2,2
 exp $larger
 pro $larger,0
 ldl 0
 ldl 4
 cmi 4
 zlt *1
 ldl 0
 ret 4
1
 ldl 4
 ret 4
 end
 exp $main
 pro $main,0
 ldc 70000
 ldc 5
 cal $larger
 asp 8
 lfr 4
 loc 4
 loc 2
 cuu
 cal $show
 asp 2
 ldc -1
 ldc 100000
 cal $larger
 asp 8
 lfr 4
 loc 4
 loc 2
 cuu
 cal $show
 asp 2
 loc 0
 ret 2
 end
