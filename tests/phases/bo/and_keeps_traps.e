; Both sides of an `and` are evaluated, so a division in the second one traps though the first is false.
; run: -BO -m i386
; remark: : f[,:].*condition split
; remark: : g[,:].*condition not split

 mes 2,4,4
 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 loc 8
 lol 0
 dvi 4
 tgt
 loc 8
 lol 4
 dvi 4
 tgt
 and 4
 zeq *1
 loc 3
 cal $show
 asp 4
1
 ret 0
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 tgt
 loc 8
 lol 4
 dvi 4
 tgt
 and 4
 zeq *1
 loc 1
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 loc 1
 cal $g
 asp 8
 loc 1
 loc 1
 cal $f
 asp 8
 loc 0
 loc 0
 cal $f
 asp 8
 loc 2
 cal $show
 asp 4
 loc 0
 ret 4
 end
