; ACK's asctime spoils the registers that the 8086 pops, so its caller saves them and keeps nothing there.
; run: -RA -m i86
; in: stamp
; has: mes 11
; lacks: mes 3,
; in: plain
; has: mes 3,

 mes 2,2,2
 mes 4,1,'x.c\000'

 exp $stamp
 pro $stamp,0
 mes 3,0,2,0,1
1
 lol 0
 cal $asctime
 asp 2
 del 0
 lol 0
 zgt *1
 ret 0
 end

 exp $plain
 pro $plain,0
 mes 3,0,2,0,1
1
 lol 0
 cal $show
 asp 2
 del 0
 lol 0
 zgt *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $plain
 asp 2
 loc 0
 ret 2
 end
