; Four variables that are live together: two get the registers, and the others a slot each.
; run: -RA -m i386
; remark: no register
; no-remark: f: frame slot shared
; in: f
; count: 2 mes 3,
; has: pro \$f,16
; run: -RA -m powerpc
; in: f
; count: 4 mes 3,

 mes 2,4,4
 exp $f
 pro $f,16
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,-16,4,0,1
 loc 1
 stl -8
 loc 2
 stl -12
 loc 3
 stl -16
 zrl -4
1
 lol -8
 lol -12
 adi 4
 stl -8
 lol -12
 lol -16
 xor 4
 stl -12
 lol -16
 lol -8
 adi 4
 stl -16
 inl -4
 lol -4
 loc 10
 blt *1
 lol -8
 cal $show
 asp 4
 lol -12
 cal $show
 asp 4
 lol -16
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
