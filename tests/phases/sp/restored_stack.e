; Code that saves and restores the stack pointer keeps every pop.
; run: -SP -m i386
; remark: the code uses the stack pointer
; no-remark: : f[,:].*pop deferred

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lor 1
 stl -4
 lol 0
 ass 4
 loc 1
 cal $show
 asp 4
 loc 2
 cal $show
 asp 4
 lol -4
 str 1
 ret 0
 end

 exp $main
 pro $main,0
 loc -8
 cal $f
 asp 4
 loc 0
 ret 4
 end
