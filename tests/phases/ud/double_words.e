; On the 8080 hot operators on double words are done by words, in either order of the two. Not so for size, nor on the
; 8086, which has them in line.
; run: -UD -RA -m i80 -s900
; remark: double words split
; lacks: (ad[iu]|sb[iu]|ngi|ml[iu]|sl[iu]|sri|xor|cmi) 4
; run: -UD -RA -m default-2-2 -s900
; lacks: (ml[iu]|sl[iu]|sri|xor) 4
; run: -UD -RA -m i80 -S
; no-remark: double words split
; run: -UD -RA -m i86 -s900
; no-remark: double words split
 mes 2,2,2
total
 con 0I4

 pro $sum,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 adi 4
 ldc 65535
 adi 4
 ret 4
 end

 pro $difference,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 sbi 4
 ngi 4
 ret 4
 end

 pro $shifts,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 loc 5
 sli 4
 ldl 4
 loc 3
 sri 4
 xor 4
 ldl 4
 loc 19
 sri 4
 xor 4
 ldl 0
 loc 9
 sru 4
 xor 4
 ret 4
 end

 pro $product,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 mli 4
 ret 4
 end

 pro $by_constant,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldc 1103515245
 mlu 4
 ldl 4
 ldc 31
 mlu 4
 adu 4
 ret 4
 end

 pro $of_words,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 loc 4
 loc 2
 cii
 loc 2
 loc 4
 cii
 ldl 4
 loc 4
 loc 2
 cii
 loc 2
 loc 4
 cii
 mli 4
 ret 4
 end

 pro $by_word,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 loc 4
 loc 2
 cii
 loc 2
 loc 4
 cii
 ldl 4
 mli 4
 ret 4
 end

 pro $larger,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 cmi 4
 zlt *1
 ldl 0
 ret 4
1
 ldl 4
 ret 4
 end

 pro $in_memory,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lde total
 ldl 0
 adi 4
 sde total
 lde total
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
 cal $sum
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $difference
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $shifts
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $product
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
 cal $of_words
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $by_word
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $larger
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $in_memory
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
