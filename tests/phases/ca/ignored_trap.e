; C's start-up code masks trap 10, so the program goes on after it and needs the way back. Trap 1 ends the program.
; run: -O0 -m powerpc --for-time=masked,fatal
; in: masked
; has: bra
; in: fatal
; lacks: bra

 mes 2,4,4
 exp $masked
 pro $masked,0
 mes 3,0,4,0,2
 lol 0
 zge *1
 loc 10
 trp
1
 lol 0
 ret 4
 end

 exp $fatal
 pro $fatal,0
 mes 3,0,4,0,2
 lol 0
 zge *1
 loc 1
 trp
1
 lol 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $masked
 asp 4
 lfr 4
 cal $fatal
 asp 4
 lfr 4
 ret 4
 end
