; A cycle of empty blocks stays a cycle.
; run: -BO -m i386
; in: f
; has: bra

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *3
1
 bra *2
2
 bra *1
3
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $show
 asp 4
 loc 0
 ret 4
 end
