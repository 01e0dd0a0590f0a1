; Nothing is left on the stack round a loop.
; run: -SP -m i386
; no-remark: : f[,:].*pop deferred
; in: f
; count: 2 asp 4
; run: -SP -m m68020
; in: f
; count: 1 asp 4

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loc 0
 cal $show
 asp 4
1
 lol 0
 cal $show
 asp 4
 del 0
 lol 0
 zgt *1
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
