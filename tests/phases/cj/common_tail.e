; Both arms end in the same call. One copy stays, and no path gains a jump.
; run: -CJ -m i386
; remark: tails merged
; in: f
; count: 1 loc 77

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 1
 cal $show
 asp 4
 loc 77
 cal $show
 asp 4
 bra *2
1
 loc 2
 cal $show
 asp 4
 loc 77
 cal $show
 asp 4
2
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
