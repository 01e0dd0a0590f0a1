; Three counters, one after another, and a sum: two registers hold all four, and nothing is left in the frame.
; run: -RA -m i386
; in: f
; count: 2 mes 3,
; has: pro \$f,8

 mes 2,4,4
 exp $f
 pro $f,16
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,-16,4,0,1
 zrl -16
 zrl -4
1
 lol -16
 lol -4
 adi 4
 stl -16
 inl -4
 lol -4
 loc 10
 blt *1
 zrl -8
2
 lol -16
 lol -8
 xor 4
 stl -16
 inl -8
 lol -8
 loc 10
 blt *2
 zrl -12
3
 lol -16
 lol -12
 ior 4
 stl -16
 inl -12
 lol -12
 loc 10
 blt *3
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
