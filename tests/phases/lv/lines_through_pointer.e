; In a whole program, a call through a pointer is one of the procedures whose address is taken.
; run: -LV -m i386 -S
; count: 1 fil
; lacks: lin (5|20)
; has: lin 21
; has: lin 30
; run: -LV -m i386
 mes 2,4,4
name
 rom 'pointer.p\000'
 inp $one
 inp $zero
table
 con $one,$zero

 pro $zero,0
 fil name
 lin 20
 lni
 loc 0
 ret 4
 end

 pro $one,0
 fil name
 lin 30
 loc 1
 ret 4
 end

 exp $main
 pro $main,4
 mes 3,-4,4,0,2
 fil name
 zrl -4
1
 lin 5
 loc 4
 lae table
 lol -4
 ads 4
 loi 4
 cai
 lfr 4
 fil name
 dvi 4
 stl -4
 bra *1
 end
