; With a handler that may change it, an element of unknown size cannot wait in memory for its store.
; run: -O0 -m i386
; remark: shift: procedure passed through: the size of an array's elements
 mes 2,4,4
words
 con 11,22

 pro $handler,0
 zre words+4
 rtt
 end

 pro $shift,0
 lol 0
 loc 1
 lal 4
 lar 4
 loc 10
 trp
 lol 0
 loc 0
 lal 4
 sar 4
 ret 0
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 4
 loc 4
 loc 1
 loc 0
 lae words
 cal $shift
 asp 16
 loe words
 ret 4
 end
