; With no registers, variables that are never live together share a slot, and rivals do not.
; run: -RA -m i80
; remark: apart: frame slot shared
; no-remark: together: frame slot shared
; in: apart
; has: pro \$apart,2

 mes 2,2,2
 exp $apart
 pro $apart,4
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 zrl -2
1
 lol -2
 cal $show
 asp 2
 inl -2
 lol -2
 loc 3
 blt *1
 zrl -4
2
 lol -4
 cal $show
 asp 2
 inl -4
 lol -4
 loc 2
 blt *2
 ret 0
 end

 exp $together
 pro $together,4
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 zrl -2
1
 zrl -4
2
 lol -4
 lol -2
 adi 2
 cal $show
 asp 2
 inl -4
 lol -4
 loc 2
 blt *2
 inl -2
 lol -2
 loc 3
 blt *1
 ret 0
 end

 exp $main
 pro $main,0
 cal $apart
 cal $together
 loc 0
 ret 2
 end
