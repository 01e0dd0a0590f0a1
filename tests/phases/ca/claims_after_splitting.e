; UD splits the variables that RA gave registers. No more of them ask for one than the machine has.
; run: -RA -UD -m i386
; remark: variable split
; in: loops
; count: 2 mes 3,

 mes 2,4,4

 exp $loops
 pro $loops,16
 mes 3,0,4,0,9
 mes 3,-4,4,0,9
 mes 3,-8,4,0,9
 mes 3,-12,4,0,9
 mes 3,-16,4,0,9
 zrl -4
 zrl -8
1
 lol -4
 lol -8
 adi 4
 stl -4
 inl -8
 lol -8
 lol 0
 blt *1
 lol -4
 cal $show
 asp 4
 zrl -12
 zrl -16
2
 lol -12
 lol -16
 adi 4
 stl -12
 inl -16
 lol -16
 lol 0
 blt *2
 lol -12
 cal $show
 asp 4
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 5
 cal $loops
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
