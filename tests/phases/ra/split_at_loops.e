; a and b are busy in the first loop and c and d in the second, and all live through both. Each pair gets the two
; registers for its own loop.
; run: -RA -m i386
; no-remark: f: no register
; in: f
; count: 2 mes 3,

 mes 2,4,4
 exp $f
 pro $f,16
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,-16,4,0,1
 loc 1
 stl -4
 loc 2
 stl -8
 loc 3
 stl -12
 loc 4
 stl -16
1
 lol -4
 lol -8
 adi 4
 stl -4
 lol -8
 lol -4
 xor 4
 loc 7
 and 4
 inc
 stl -8
 lol -4
 loc 500
 blt *1
2
 lol -12
 lol -16
 adi 4
 stl -12
 lol -16
 lol -12
 xor 4
 loc 3
 and 4
 inc
 stl -16
 lol -12
 loc 500
 blt *2
 lol -4
 cal $show
 asp 4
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
