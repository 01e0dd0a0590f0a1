; A trap's handler may change the memory that was tested before the trap.
; run: -BO -m i386
; no-remark: jump threaded|branch decided

 mes 2,4,4
 exa flag
flag
 bss 4,0,1

 exp $handler
 pro $handler,0
 mes 3,0,4,0,1
 zre flag
 rtt
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loe flag
 zeq *2
 lol 0
 zge *1
 loc 10
 trp
1
 loe flag
 zeq *2
 loc 1
 cal $show
 asp 4
2
 ret 0
 end

 exp $main
 pro $main,0
 ine flag
 lpi $handler
 sig
 asp 4
 loc 1
 cal $f
 asp 4
 loc -1
 cal $f
 asp 4
 loc 0
 ret 4
 end
