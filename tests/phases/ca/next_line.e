; On the 386, lni is shorter than lin but slower. So the code that runs once gets it, and the loop does not.
; run: -SP -m i386
; in: main
; count: 1 lni
; lacks: lin 11
; has: lin 21

 mes 2,4,4
total
 con 0
 exp $main
 pro $main,4
 mes 3,-4,4,0,3
 lin 10
 zrl -4
 lin 11
 ine total
1
 lin 20
 ine total
 lin 21
 inl -4
 lol -4
 loc 100
 blt *1
 loe total
 cal $show
 asp 4
 loc 0
 ret 4
 end
