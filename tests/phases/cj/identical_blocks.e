; Two blocks that do the same become one, and so do the branches that lead to them.
; run: -CJ -S -m i386
; in: f
; count: 1 loc 77
; count: 1 loc 1000

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 zeq *1
 loc 1
 cal $show
 asp 4
 lol 4
 loc 1000
 blt *2
 loc 77
 cal $show
 asp 4
 bra *2
1
 loc 2
 cal $show
 asp 4
 lol 4
 loc 1000
 blt *2
 loc 77
 cal $show
 asp 4
2
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 loc 0
 cal $f
 asp 8
 loc 2000
 loc 0
 cal $f
 asp 8
 loc 0
 loc 1
 cal $f
 asp 8
 loc 2000
 loc 1
 cal $f
 asp 8
 loc 0
 ret 4
 end
