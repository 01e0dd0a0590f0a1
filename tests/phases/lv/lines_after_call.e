; A trap after a call shows the callee's last line. A callee that sets its own line hides the caller's.
; run: -LV -m i386 -S
; has: lin 21
; lacks: lin (5|20)
; count: 1 fil
; run: -LV -m i386
; run: -IL -LV -m i386
; run: -LV -IL -LV -m i386 -S
 mes 2,4,4
name
 rom 'call.p\000'
g
 con 0

 pro $zero,0
 fil name
 lin 20
 ine g
 lni
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 fil name
 lin 5
 loc 1
 cal $zero
 lfr 4
 dvi 4
 lin 6
 ret 4
 end
