; Loops that have no effect and are sure to end go, nested ones too.
; run: -LV -m i386
; remark: dead loop removed
; hides: goto
; fewer-steps
 mes 2,4,4

 pro $nested,12
 mes 3,0,4,0,2
 mes 3,-4,4,0,2
 mes 3,-8,4,0,2
 mes 3,-12,4,0,2
 zrl -4
 zrl -12
1
 lol -4
 lol 0
 bge *4
 loc 20
 stl -8
2
 lol -12
 lol -8
 adi 4
 stl -12
 lol -8
 loc 4
 sbi 4
 stl -8
 lol -8
 zge *2
 inl -4
 bra *1
4
 ret 0
 end

 exp $main
 pro $main,0
 loc 9
 cal $nested
 asp 4
 loc 0
 ret 4
 end
