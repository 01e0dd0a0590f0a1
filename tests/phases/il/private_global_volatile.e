; A global stays in memory if inlining has shown it to be what a volatile pointer leads to.
;
; run: -IL -m i386
; has: flag
; count: 2 nop
 mes 2,4,4
flag
 con 0

 inp $touch
 pro $touch,0
 mes 3,0,4,0,1
 loc 3
 sil 0
 nop
 lil 0
 nop
 ret 4
 end

 exp $main
 pro $main,0
 lae flag
 cal $touch
 asp 4
 lfr 4
 ret 4
 end
