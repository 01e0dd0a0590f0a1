; The 8080 reads its frame by a call, so the operand of a product is read once and copied. The 8086 reads it again.
; run: -UD --for-time=by_114 -m i80
; in: by_114
; count: 1 lol 0
; has: dup 2
; run: -UD --for-time=by_114 -m i86
; in: by_114
; count: 3 lol 0

 mes 2,2,2
 pro $by_114,0
 mes 3,0,2,0,1
 lol 0
 loc 114
 mlu 2
 ret 2
 end

 exp $main
 pro $main,2
 mes 3,-2,2,0,3
 zrl -2
1
 lol -2
 cal $by_114
 asp 2
 lfr 2
 cal $show
 asp 2
 inl -2
 lol -2
 loc 9
 blt *1
 loc 0
 ret 2
 end
