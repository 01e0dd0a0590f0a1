; A step of the pointer joins the load before it, unless the pointer is used in between.
; run: -RA -m m68020
; in: sum
; has: dup 4
; in: twice
; lacks: dup 4

 mes 2,4,4
table
 con 5,6,7,8

 exp $sum
 pro $sum,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lae table
 stl -4
 zrl -8
1
 lol -8
 lil -4
 adi 4
 stl -8
 lol -4
 adp 4
 stl -4
 lol -4
 lae table+16
 cmp
 zlt *1
 lol -8
 ret 4
 end

 exp $twice
 pro $twice,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lae table
 stl -4
 zrl -8
1
 lol -8
 lil -4
 adi 4
 lil -4
 xor 4
 stl -8
 lol -4
 adp 4
 stl -4
 lol -4
 lae table+16
 cmp
 zlt *1
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 cal $sum
 lfr 4
 cal $show
 asp 4
 cal $twice
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
