; The test of while ((a > 0 || b > 0) && a != b) is three blocks, and all are copied.
; run: -BO -m i386 -s900
; remark: loop inverted
; in: f
; lacks: bra
; count: 2 b(eq|ne)
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
1
 lol 0
 zgt *2
 lol 4
 zle *3
2
 lol 0
 lol 4
 beq *3
 lol 0
 cal $show
 asp 4
 lol 0
 loc 2
 sbi 4
 stl 0
 lol 4
 loc 1
 sbi 4
 stl 4
 bra *1
3
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 loc 0
 cal $f
 asp 8
 loc 3
 loc 6
 cal $f
 asp 8
 loc 4
 loc -1
 cal $f
 asp 8
 loc 2
 loc 2
 cal $f
 asp 8
 loc 0
 ret 4
 end
