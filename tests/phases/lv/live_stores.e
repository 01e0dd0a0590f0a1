; A store stays if one path, a pointer, a callee or a handler may read it, or the next goes elsewhere or covers less.
; run: -LV -m i386
; no-remark: dead store
 mes 2,4,4
g
 con 0,0
flag
 con 0

 pro $one_way,0
 loc 1
 ste g
 lol 0
 zeq *1
 loc 2
 ste g
1
 ret 0
 end

 pro $aliased,0
 loc 3
 ste g
 lil 0
 loc 4
 ste g
 ret 4
 end

 pro $moved,0
 mes 3,0,4,2,2
 loc 5
 sil 0
 lol 0
 adp 4
 stl 0
 loc 6
 sil 0
 ret 0
 end

 pro $partly,0
 loc 1799
 ste g
 loc 0
 lae g
 sti 1
 ret 0
 end

 pro $report,0
 loe g
 cal $show
 asp 4
 ret 0
 end

 pro $handler,0
 cal $report
 rtt
 end

 pro $watched,0
 loc 8
 ste g
 cal $report
 loc 9
 ste g
 loc 1
 trp
 loc 10
 ste g
 loc 1
 ste flag
 nop
 loc 2
 ste flag
 nop
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $one_way
 asp 4
 cal $report
 lae g
 cal $aliased
 asp 4
 lfr 4
 cal $show
 asp 4
 lae g
 cal $moved
 asp 4
 cal $report
 cal $partly
 cal $report
 lpi $handler
 sig
 asp 4
 cal $watched
 loc 0
 ret 4
 end
