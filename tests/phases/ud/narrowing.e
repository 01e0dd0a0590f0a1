; A long that counts to 20000 is kept in a word. One that counts to 70000 is not.
; run: -UD -S -m i80
; remark: variable narrowed
; in: f
; lacks: ldl|ldc|ad[iu] 4
; in: g
; has: ad[iu] 4
 mes 2,2,2

 exp $f
 pro $f,6
 mes 3,-4,4,0,1
 mes 3,-6,2,0,1
 ldc 0
 sdl -4
 loc 0
 stl -6
1
 ldl -4
 ldc 20000
 cmi 4
 zge *2
 lol -6
 ldl -4
 loc 4
 loc 2
 cuu
 xor 2
 stl -6
 ldl -4
 ldc 7000
 adi 4
 sdl -4
 bra *1
2
 lol -6
 ret 2
 end

 exp $g
 pro $g,6
 mes 3,-4,4,0,1
 mes 3,-6,2,0,1
 ldc 0
 sdl -4
 loc 0
 stl -6
1
 ldl -4
 ldc 70000
 cmi 4
 zge *2
 lol -6
 ldl -4
 loc 4
 loc 2
 cuu
 xor 2
 stl -6
 ldl -4
 ldc 7000
 adi 4
 sdl -4
 bra *1
2
 lol -6
 ret 2
 end

 exp $main
 pro $main,0
 cal $f
 lfr 2
 cal $show
 asp 2
 cal $g
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
