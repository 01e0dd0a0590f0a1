; Where a handler may return from the check of an index, the descriptor does not keep it from the next slot.
;
; run: -O0 -m i386
; no-remark: local promoted
 mes 2,4,4
 mes 4,1,'x.mod\000'
.1
 rom 0,2,4

 inp $handler
 pro $handler,0
 rtt
 end

 exp $f
 pro $f,16
 mes 3,0,4,0,1
 loc 5
 stl -4
 loc 7
 lal -16
 lol 0
 lae .1
 cal $rcka
 sar 4
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 4
 loc 3
 cal $f
 asp 4
 lfr 4
 ret 4
 end
