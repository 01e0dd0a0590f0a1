; A remainder by a divisor of one word fits a word, so it comes from the quotient by a product of words.
; run: -CS -m i86
; remark: remainder taken from quotient
; in: by_word
; lacks: (rm[iu]|ml[iu]) 4
; in: by_constant
; lacks: (rm[iu]|ml[iu]) 4
; in: by_long
; has: ml[iu] 4
 mes 2,2,2

 pro $by_word,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 loc 4
 loc 2
 cii
 loc 2
 ior 2
 loc 2
 loc 4
 cii
 dvi 4
 ldl 0
 ldl 4
 loc 4
 loc 2
 cii
 loc 2
 ior 2
 loc 2
 loc 4
 cii
 rmi 4
 xor 4
 ret 4
 end

 pro $by_constant,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldc 32767
 dvu 4
 ldl 0
 ldc 32767
 rmu 4
 xor 4
 ret 4
 end

 pro $by_long,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 ldc 2
 ior 4
 dvi 4
 ldl 0
 ldl 4
 ldc 2
 ior 4
 rmi 4
 xor 4
 ret 4
 end

; Shows what the procedures make of each pair of these.
edges
 rom 0I4,1I4,-1I4,255I4,256I4,9999I4,10000I4,32767I4,32768I4
 rom 65535I4,65536I4,-65536I4,99990000I4,305419896I4,-126462925I4,2147483647I4,-2147483647I4
 pro $show_long,0
 ldl 0
 loc 4
 loc 2
 cuu
 cal $show
 asp 2
 ldl 0
 loc 16
 sru 4
 loc 4
 loc 2
 cuu
 cal $show
 asp 2
 ret 0
 end
 exp $main
 pro $main,12
 mes 3,-2,2,0,1
 mes 3,-4,2,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 zrl -2
1
 zrl -4
2
 lae edges
 lol -4
 ads 2
 loi 4
 sdl -8
 lae edges
 lol -2
 ads 2
 loi 4
 sdl -12
 ldl -8
 ldl -12
 cal $by_word
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $by_constant
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $by_long
 asp 8
 lfr 4
 cal $show_long
 asp 4
 lol -4
 loc 4
 adi 2
 stl -4
 lol -4
 loc 68
 blt *2
 lol -2
 loc 4
 adi 2
 stl -2
 lol -2
 loc 68
 blt *1
 loc 0
 ret 2
 end
