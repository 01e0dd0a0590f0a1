; A callee from another file leaves its name behind, so the fil after the call stays.
; run: -LV -m i386 -S
; in: main
; count: 2 fil
; in: near
; lacks: fil
; run: -IL -LV -m i386
 mes 2,4,4
here
 rom 'here.p\000'
there
 rom 'there.p\000'

 pro $near,0
 fil here
 lin 20
 loc 1
 lol 0
 dvi 4
 ret 4
 end

 pro $far,0
 fil there
 lin 30
 loc 1
 lol 0
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 fil here
 lin 1
 loc 1
 cal $near
 asp 4
 loc 1
 cal $far
 asp 4
 fil here
 lin 2
 loc 0
 cal $near
 asp 4
 loc 0
 ret 4
 end
