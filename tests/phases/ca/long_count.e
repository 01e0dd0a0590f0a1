; The 8080 counts in the low word of a long, and carries by a branch. Where the order of the words is unknown, it is
; tested. The 8086 does so for a step of 1, if it is for time. A step that is negative, or not constant, is a sum of double words still.
; run: -RA -m i80
; in: by_one
; lacks: ad[iu] 4
; count: 1 ine
; in: by_many
; lacks: ad[iu] 4
; in: down
; has: (ad|sb)[iu] 4
; run: -RA -m default-2-2
; in: by_one
; count: 2 ine
; run: -RA -m i86
; in: by_one
; count: 2 ine
; in: by_many
; has: ad[iu] 4
; run: -RA -m i86 -S
; in: by_one
; has: ad[iu] 4
 mes 2,2,2
ticks
 con 65400I4
total
 con -1I4

 pro $by_one,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lde ticks
 ldc 1
 adi 4
 sde ticks
 lde ticks
 ret 4
 end

 pro $by_many,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lde total
 ldc 30000
 adu 4
 sde total
 lde total
 ret 4
 end

 pro $down,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lde total
 ldc -7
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
 cal $by_one
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $by_many
 asp 8
 lfr 4
 cal $show_long
 asp 4
 ldl -8
 ldl -12
 cal $down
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
