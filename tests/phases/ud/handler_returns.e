; A handler that returns lets a bad value past the first check, so the second stays.
; run: -UD -m i386
; in: f
; count: 2 trp
 mes 2,4,4
.1
 rom -3,5

 exp $handler
 pro $handler,0
 lol 0
 cal $show
 asp 4
 rtt
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lpi $handler
 sig
 asp 4
 lol 0
 lae .1
 rck 4
 cal $show
 asp 4
 lpi $handler
 sig
 asp 4
 lol 0
 lae .1
 rck 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 5
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 6
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
