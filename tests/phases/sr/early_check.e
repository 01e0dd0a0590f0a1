; A check that is the same in every iteration is made before the loop. When it fails, the first iteration still prints what it did,
; and the trap has its line.
; run: -SR -m powerpc
; remark: checks made before loop
 mes 2,4,4
text
 rom "ab"

 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 mes 3
 loc 40
 stl -4
1
 lin 5
 loc 1
 lae text
 loc 1
 cal $write
 asp 12
 lol 0
 zge *2
 loc 1
 trp
2
 lin 6
 del -4
 lol -4
 zgt *1
 ret 0
 end 4

 exp $main
 pro $main,0
 loc 3
 cal $f
 loc -3
 cal $f
 asp 8
 loc 0
 ret 4
 end 0
