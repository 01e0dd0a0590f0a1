; A check whose handler returns may change the statics that the handler writes, and sees the stores before it.
;
; run: -CS -UD -LV -m powerpc
; in: f
; count: 2 dvi 4
; count: 2 ste b
 mes 2,4,4
a
 con 70
b
 con 0
.1
 rom 0,5

 inp $handler
 pro $handler,0
 loe b
 ste a
 rtt
 end

 inp $f
 pro $f,0
 mes 3,0,4,0,1
 loe a
 loc 7
 dvi 4
 ste b
 lol 0
 lae .1
 rck 4
 asp 4
 loc 1
 ste b
 loe a
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 4
 loc 9
 cal $f
 asp 4
 lfr 4
 ret 4
 end
