; Pascal's for tests after its work and before its step. It is rotated, not copied.
; run: -BO -m i386
; remark: loop not inverted
; in: f
; count: 1 cal \$show
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loc 1
 stl -4
1
 lol -4
 cal $show
 asp 4
 lol -4
 lol 0
 beq *2
 lol -4
 loc 1
 adi 4
 stl -4
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 9
 cal $f
 asp 4
 loc 0
 ret 4
 end
