; g + 1 and g - 1 are 2 apart, unless g is written between the two.
; run: -UD -m i386
; in: f
; lacks: sb[iu]
; in: changed
; has: sb[iu]
 mes 2,4,4
 exa g
g
 con 5

 exp $f
 pro $f,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 loe g
 inc
 stl -4
 loe g
 dec
 stl -8
 lol -4
 lol -8
 xor 4
 cal $show
 asp 4
 lol -4
 lol -8
 sbu 4
 ret 4
 end

 exp $changed
 pro $changed,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 loe g
 inc
 stl -4
 ine g
 loe g
 dec
 stl -8
 lol -4
 lol -8
 xor 4
 cal $show
 asp 4
 lol -4
 lol -8
 sbu 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
 lfr 4
 cal $show
 asp 4
 cal $changed
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
