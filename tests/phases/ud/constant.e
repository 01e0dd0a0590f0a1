; The report's figure 11.2: A := 12 reaches its use in a later block. Where another assignment reaches it too, it stays.
; run: -UD -m i386
; remark: constant propagated
; in: f
; has: loc 13
; in: g
; lacks: loc 13
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 loc 12
 stl -4
 lol 0
 zeq *1
 lol -4
 cal $show
 asp 4
1
 lol -4
 inc
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 loc 12
 stl -4
 lol 0
 zeq *1
 lol 0
 stl -4
1
 lol -4
 inc
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
