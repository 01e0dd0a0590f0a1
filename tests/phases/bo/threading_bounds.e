; Where x > 10, x > 5 needs no test. As unsigned numbers, x > 5 tells nothing of the sign.
; run: -BO -m i386
; remark: : f[,:].*branch decided
; no-remark: : g[,:].*(branch decided|jump threaded)
; in: f
; lacks: loc 5$

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 loc 10
 ble *1
 loc 1
 cal $show
 asp 4
 lol 0
 loc 5
 ble *1
 loc 2
 cal $show
 asp 4
1
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 loc 5
 cmu 4
 zle *1
 loc 1
 cal $show
 asp 4
 lol 0
 zle *1
 loc 2
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 11
 cal $f
 asp 4
 loc 7
 cal $f
 asp 4
 loc 6
 cal $g
 asp 4
 loc -1
 cal $g
 asp 4
 loc 0
 ret 4
 end
