; Blocks that only follow one another become one, and what nothing reaches goes.
; run: -BO -m i386
; remark: blocks fused
; in: main
; lacks: bra
; lacks: loc 99
; fewer-steps

 mes 2,4,4
 exp $main
 pro $main,0
 loc 1
 cal $show
 asp 4
 bra *2
1
 loc 3
 cal $show
 asp 4
 bra *3
 loc 99
 cal $show
 asp 4
2
 loc 2
 cal $show
 asp 4
 bra *1
3
 loc 0
 ret 4
 end
