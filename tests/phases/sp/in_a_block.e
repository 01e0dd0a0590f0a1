; Three calls, one pop; and none where the machine can return with junk on the stack.
; run: -SP -m i386
; remark: pop deferred
; in: f
; count: 1 asp
; has: asp 12
; fewer-steps
; run: -SP -m m68020
; in: f
; lacks: asp

 mes 2,4,4
 exp $f
 pro $f,0
 loc 1
 cal $show
 asp 4
 loc 2
 cal $show
 asp 4
 loc 3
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
