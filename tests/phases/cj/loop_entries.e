; The only way into a loop may share a tail with the loop's end. One of two may not: the loop would have two entries.
; run: -CJ -S -m i386
; in: f
; count: 1 loc 77
; in: g
; count: 2 loc 77

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loc 77
 cal $show
 asp 4
1
 lol 0
 zle *2
 del 0
 loc 77
 cal $show
 asp 4
 bra *1
2
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 zeq *1
 loc 77
 cal $show
 asp 4
1
 lol 0
 zle *2
 del 0
 loc 77
 cal $show
 asp 4
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 loc 0
 loc 2
 cal $g
 asp 8
 loc 1
 loc 2
 cal $g
 asp 8
 loc 0
 ret 4
 end
