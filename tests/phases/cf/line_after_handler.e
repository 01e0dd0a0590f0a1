; A handler that returns leaves its own line, so an lni after a trap is not known to give the next one. With no trap
; between, it is.
; run: -O0 -m powerpc
; in: main
; lacks: lin (11|31)
; has: lin 41

 mes 2,4,4
bounds
 rom 1,5
 exa index
index
 con 9

 pro $handler,0
 loe 0
 cal $show
 asp 4
 lin 500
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
 lin 10
 loe index
 lae bounds
 rck 4
 asp 4
 lni
 loc 9
 trp
 lin 20
 loc 9
 trp
 lni
 lni
 loc 9
 trp
 lin 30
 loe index
 zeq *1
 loc 9
 trp
1
 lni
 loc 9
 trp
 lin 40
 loe index
 ste index
 lni
 loc 9
 trp
 loc 0
 ret 4
 end
