; Modula-2's `FOR i := 1 TO 3` counts its iterations down beside the control variable, and tests before it steps.
; run: -SR -m i86 -s900
; remark: steps raised above test
; remark: loop fully unrolled
; lacks: mli|mlu|zeq|zne|beq|bne
 mes 2,2,2
 exp $main
 pro $main,4
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 mes 3
 loc 1
 stl -2
 loc 2
 stl -4
1
 lin 7
 lol -2
 loc 1001
 mlu 2
 cal $show
 asp 2
 lol -4
 zeq *2
 lol -4
 loc 1
 sbu 2
 stl -4
 loc 1
 lin 6
 lol -2
 adu 2
 stl -2
 bra *1
2
 lol -2
 cal $show
 asp 2
 loc 0
 ret 2
 end 4
