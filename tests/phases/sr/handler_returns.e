; A handler that returns sees the global up to date at each trap, and an invariant check fails in every iteration.
; run: -SR -m em22
; no-remark: checks made before loop
 mes 2,2,2
count
 bss 2,0,1

 exp $handler
 pro $handler,0
 loe count
 cal $show
 asp 2
 lpi $handler
 sig
 asp 2
 rtt
 end 0

 exp $f
 pro $f,2
 mes 3,-2,2,0,1
 mes 3,0,2,0,1
 mes 3
 loc 40
 stl -2
1
 lol 0
 zge *2
 loc 1
 trp
2
 lol -2
 loc 1
 sbu 2
 stl -2
 lol -2
 zne *1
 ret 0
 end 2

 exp $g
 pro $g,4
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 mes 3
 loc 5
 stl -2
1
 loe count
 loe count
 adu 2
 loc 1
 adu 2
 ste count
 lol -2
 loc 32764
 adi 2
 stl -4
 lol -2
 loc 1
 sbu 2
 stl -2
 lol -2
 zne *1
 lol -4
 ret 2
 end 4

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 2
 loc -1
 cal $f
 asp 2
 cal $g
 loc 0
 ret 2
 end 0
