; The 8080 looks a single bit up, in place of a shift by a variable count. A count that may be out of bounds is tested.
; run: -UD -m i80 -s900
; remark: bit looked up
; in: bit
; lacks: cmu
; has: single_bits
; in: from_the_top
; lacks: sr[iu]
; in: is_set
; lacks: sr[iu]
; in: any_member
; has: single_bits
; has: inn 2
; in: any_shift
; lacks: single_bits
; run: -UD -m i86 -s900
; no-remark: bit looked up
 mes 2,2,2

 pro $bit,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 loc 1
 lol 0
 loc 15
 and 2
 slu 2
 ret 2
 end

 pro $from_the_top,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 loc 128
 lol 0
 loc 7
 and 2
 sru 2
 ret 2
 end

 pro $is_set,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 loc 15
 and 2
 sri 2
 loc 1
 and 2
 ret 2
 end

 pro $any_member,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 2
 loc 20
 cmu 2
 zgt *1
 lol 0
 lol 2
 inn 2
 ret 2
1
 loc 0
 ret 2
 end

 pro $any_shift,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 loc 15
 and 2
 sru 2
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
 cal $bit
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $from_the_top
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $is_set
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $any_member
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $any_shift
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
