; The way that a loop seldom takes is the one that jumps.
; run: -BO -m i386
; remark: blocks laid out
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
1
 lol 0
 loc 7
 beq *2
 lol 0
 cal $show
 asp 4
 bra *3
2
 loc 0
 cal $show
 asp 4
3
 lol 0
 loc 1
 sbi 4
 stl 0
 lol 0
 zgt *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 20
 cal $f
 asp 4
 loc 0
 ret 4
 end
