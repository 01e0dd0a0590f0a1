; The 8080's comparisons. A byte is ordered as it is. A signed order is flipped into the unsigned one for time, and
; equality with a large constant is a difference for size. A truth value that is added is a branch round an increment.
; run: -RA -m i80
; in: by_byte
; has: cmi 2
; in: signed
; has: cmu 2
; in: equal
; has: b(eq|ne)
; in: counted
; lacks: t(lt|gt|le|ge)
; run: -RA -m i80 -S
; in: signed
; lacks: cmu 2
; in: equal
; lacks: b(eq|ne)
 mes 2,2,2

 pro $by_byte,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 255
 and 2
 loc 127
 bgt *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end

 pro $signed,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc -255
 blt *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end

 pro $equal,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 2560
 beq *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end

 pro $counted,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 2
 lol 0
 lol 2
 cmi 2
 tgt
 adu 2
 ret 2
 end

; Shows what the procedures make of each pair of these.
edges
 rom 0,1,-1,9,10,127,128,255,256
 rom -255,-256,2559,2560,4660,20000,-20000,32767,-32768
 exp $main
 pro $main,12
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 mes 3,-8,2,0,1
 mes 3,-12,2,0,1
 zrl -2
1
 zrl -4
2
 lae edges
 lol -4
 ads 2
 loi 2
 stl -8
 lae edges
 lol -2
 ads 2
 loi 2
 stl -12
 lol -8
 lol -12
 cal $by_byte
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $signed
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $equal
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $counted
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -4
 loc 2
 adi 2
 stl -4
 lol -4
 loc 36
 blt *2
 lol -2
 loc 2
 adi 2
 stl -2
 lol -2
 loc 36
 blt *1
 loc 0
 ret 2
 end
