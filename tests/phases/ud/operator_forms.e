; Ranges let the 8080 compare, shift and multiply in its quicker ways. Without them the operator stays as it is.
; run: -UD -m i80
; in: small_order
; lacks: b(lt|ge|gt|le)
; in: any_order
; has: b(lt|ge|gt|le)
; in: small_shift
; lacks: sri|dup
; in: by_byte
; has: mli 2
; in: by_word
; has: mlu 2
; in: high_word
; lacks: sru 4
 mes 2,2,2

 pro $small_order,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 1023
 and 2
 lol 2
 loc 511
 and 2
 blt *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end

 pro $any_order,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 blt *1
 loc 1
 ret 2
1
 loc 2
 ret 2
 end

 pro $small_shift,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 2000
 cmu 2
 zgt *1
 lol 0
 loc 3
 sri 2
 ret 2
1
 loc 0
 ret 2
 end

 pro $by_byte,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 255
 and 2
 lol 2
 mlu 2
 ret 2
 end

 pro $by_word,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 lol 2
 mlu 2
 ret 2
 end

 pro $high_word,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 ldl 0
 loc 20
 sru 4
 loc 4
 loc 2
 cuu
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
 cal $small_order
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $any_order
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $small_shift
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $by_byte
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $by_word
 asp 4
 lfr 2
 cal $show
 asp 2
 lol -8
 lol -12
 cal $high_word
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
