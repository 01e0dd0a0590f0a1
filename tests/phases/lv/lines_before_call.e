; A callee that traps before it sets a line shows its caller's, which differs from call to call.
; run: -LV -m i386
; in: main
; has: lin 5
; has: lin 7
; in: inner
; hides: at line
; run: -IL -LV -m i386
 mes 2,4,4
name
 rom 'call.p\000'

 pro $inner,0
 lol 0
 zne *1
 loc 1
 trp
1
 ret 0
 end

 pro $outer,0
 lol 0
 cal $inner
 asp 4
 lin 30
 ret 0
 end

 exp $main
 pro $main,0
 fil name
 lin 5
 loc 1
 cal $outer
 asp 4
 lin 7
 loc 0
 cal $outer
 asp 4
 lin 8
 loc 0
 ret 4
 end
