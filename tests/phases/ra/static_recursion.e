; In a recursion, what is dead across the recursive calls is static, and so is a parameter that is always handed on.
; Arguments that take each other's cells are stored as if at once. An array stays in the frame.
; run: -RA -a -m i80
; remark: gcd: parameter made static
; remark: power: parameter made static
; remark: tree: variable made static
; no-remark: tree: frame made static
; in: gcd
; lacks: (lol|asp)
; in: power
; has: lol 0
; lacks: lol 2
; in: tree
; has: lal

 mes 2,2,2
 inp $gcd
 pro $gcd,0
 mes 3,0,2,0,2
 mes 3,2,2,0,3
 lol 2
 zne *1
 lol 0
 ret 2
1
 lol 0
 lol 2
 rmu 2
 lol 2
 cal $gcd
 asp 4
 lfr 2
 inc
 ret 2
 end

; The base, at 0, is the same throughout. The count, at 2, is needed after the call.
 inp $power
 pro $power,0
 mes 3,0,2,0,2
 mes 3,2,2,0,3
 lol 2
 zne *1
 loc 1
 ret 2
1
 lol 2
 dec
 lol 0
 cal $power
 asp 4
 lfr 2
 lol 0
 mlu 2
 lol 2
 adi 2
 ret 2
 end

 inp $tree
 pro $tree,6
 mes 3,0,2,0,3
 mes 3,-2,2,0,6
 zrl -2
1
 lol 0
 lal -6
 lol -2
 ads 2
 sti 1
 inl -2
 lol -2
 loc 4
 blt *1
 lol 0
 zeq *2
 lol 0
 dec
 cal $tree
 asp 2
2
 lal -4
 loi 1
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 loc 36
 loc 60
 cal $gcd
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 4
 loc 3
 cal $power
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 2
 cal $tree
 asp 2
 loc 0
 ret 2
 end
