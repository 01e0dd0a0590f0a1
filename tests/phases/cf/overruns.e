; Globals that a pointer runs across are one piece: up to another's address, in place or in a callee, and by an index
; on a scalar. One that lies outside is still a constant.
; run: -O4 -m i386
; remark: data removed: apart
; lacks: ^apart
; run: -UD -CS -LV -m m68020
 mes 2,4,4
a1
 con 1,1
a2
 con 2
a3
 con 3,3
b1
 con 1,1
b2
 con 2
b3
 con 3,3
c1
 con 1
c2
 con 2
d0
 con 0,0
d1
 con 1
d2
 con 2
apart
 con 8,9

 pro $clear,0
 mes 3,0,4,2,4
 mes 3,4,4,2,1
1
 loc 0
 sil 0
 lol 0
 adp 4
 stl 0
 lol 0
 lol 4
 cmp
 zne *1
 ret 0
 end

 pro $put,0
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 loc 0
 lol 0
 lol 4
 ads 4
 sti 4
 ret 0
 end

 exp $main
 pro $main,8
 mes 3,-4,4,2,5
 mes 3,-8,4,0,5
 lae d0
 stl -4
 lil -4
 cal $show
 asp 4
 loe d0
 stl -4
 lae a1
 stl -4
1
 loc 0
 sil -4
 lol -4
 adp 4
 stl -4
 lol -4
 lae a3
 cmp
 zlt *1
 loe a2
 cal $show
 asp 4
 lae b3
 lae b1
 cal $clear
 asp 8
 loe b2
 cal $show
 asp 4
 loc 4
 stl -8
 loc 0
 lae c1
 lol -8
 ads 4
 sti 4
 loe c2
 cal $show
 asp 4
 loc 4
 lae d1
 cal $put
 asp 8
 loe d2
 cal $show
 asp 4
 loe apart
 ret 4
 end
