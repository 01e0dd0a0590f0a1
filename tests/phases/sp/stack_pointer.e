; Code that reads the stack pointer keeps every pop.
; run: -SP -m i386
; no-remark: : f[,:].*pop deferred
; in: f
; count: 3 asp 4

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 lor 1
 stl -4
 loc 1
 cal $show
 asp 4
 loc 2
 cal $show
 asp 4
 lor 1
 lol -4
 sbs 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 cal $f
 loc 0
 ret 4
 end
