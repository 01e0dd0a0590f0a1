; The 8080 divides by a constant with an estimate and a loop that corrects it. The 8086 does so only where the
; quotient is so small that the estimate is 0. A negative dividend is still divided.
; run: -UD -m i80 -s900
; remark: quotient estimated
; in: by_ten
; lacks: dvu
; in: by_three
; lacks: dvu
; in: last_digits
; lacks: rmu
; in: signed
; has: dvi 2
; run: -UD -m i86 -s900
; in: by_ten
; has: dvu 2
; in: wrapped
; lacks: rm[iu]
; run: -UD -m i80 -S
; no-remark: quotient estimated
 mes 2,2,2

 pro $by_ten,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 adu 2
 loc 10
 dvu 2
 ret 2
 end

 pro $by_three,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 adu 2
 loc 3
 dvu 2
 ret 2
 end

 pro $last_digits,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 adu 2
 loc 1000
 rmu 2
 ret 2
 end

 pro $signed,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 xor 2
 loc 60
 dvi 2
 ret 2
 end

 pro $wrapped,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 127
 and 2
 loc 100
 rmi 2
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
 cal $by_ten
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $by_three
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $last_digits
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
 cal $wrapped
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
