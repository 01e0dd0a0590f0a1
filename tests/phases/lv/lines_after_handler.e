; A handler that returns leaves its own line, which the next trap shows unless a lin comes first.
; run: -LV -m i386
; in: main
; hides: trap 2 at line
; run: -LV -m i386 -S
; in: main
; count: 2 lin 5
 mes 2,4,4
name
 rom 'handler.p\000'

 pro $handler,0
 loe 0
 cal $show
 asp 4
 lin 90
 lpi $handler
 sig
 asp 4
 rtt
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 4
 fil name
 lin 5
 loc 1
 trp
 loc 2
 trp
 lin 5
 loc 4
 trp
 loc 0
 ret 4
 end
