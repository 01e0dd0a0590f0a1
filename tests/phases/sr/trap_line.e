; An invariant division that traps stays below the line that the trap must report.
; run: -SR -m em22
; remark: invariant not hoisted
; no-remark: (expression|assignment) hoisted
 mes 2,2,2

 exp $f
 pro $f,4
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 mes 3,0,2,0,1
 mes 3
 lin 3
 loc 9
 stl -2
 zrl -4
1
 lin 7
 loc 100
 lol 0
 dvu 2
 lol -4
 adu 2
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
 loc 0
 cal $f
 asp 2
 lfr 2
 ret 2
 end 0
