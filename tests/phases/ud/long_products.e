; Several hot products of double words share one routine, which leaves its result in memory.
; run: -UD -RA -m default-2-2 -s900
; remark: product by a routine
; lacks: ml[iu] 4
; run: -UD -RA -m i86 -s900
; no-remark: product by a routine
 mes 2,2,2

 pro $product,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 4
 mli 4
 ret 4
 end

 pro $square,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 ldl 0
 ldl 0
 mlu 4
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
 cal $product
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $square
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
