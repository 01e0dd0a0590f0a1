; The operand dependence graph's figures 27 and 28: a and b differ from path to path, but a + b is 3 on all.
; In g one path gives 4.
; run: -UD -m i386
; remark: the same on every path
; in: f
; has: loc 3
; lacks: ad[iu]
; in: g
; has: ad[iu]
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,0,4,0,1
 loc 1
 stl -8
 lol 0
 zne *3
 loc 2
 stl -4
 bra *7
3
 loc 1
 stl -4
 lol 0
 zlt *5
 loc 2
 stl -8
 bra *6
5
 loc 5
 stl -4
 loc -2
 stl -8
6
 lol 0
 cal $show
 asp 4
7
 lol -4
 lol -8
 adi 4
 ret 4
 end

 exp $g
 pro $g,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,0,4,0,1
 loc 1
 stl -8
 lol 0
 zne *3
 loc 2
 stl -4
 bra *7
3
 loc 1
 stl -4
 lol 0
 zlt *5
 loc 2
 stl -8
 bra *6
5
 loc 0
 stl -4
 loc 4
 stl -8
6
 lol 0
 cal $show
 asp 4
7
 lol -4
 lol -8
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
