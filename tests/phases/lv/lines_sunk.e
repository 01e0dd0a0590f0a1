; A line that is seen only after a loop is set after it.
; run: -LV -m i386
; remark: lines sunk
; run: -LV -m i386 -S
; no-remark: lines sunk
 mes 2,4,4
name
 rom 'sunk.p\000'
g
 con 0

 exp $main
 pro $main,4
 mes 3,-4,4,0,2
 fil name
 loc 9
 stl -4
1
 lin 11
 ine g
 lol -4
 loc 1
 and 4
 zeq *2
 ine g
2
 del -4
 lol -4
 zne *1
 loe g
 lol -4
 dvi 4
 ret 4
 end
