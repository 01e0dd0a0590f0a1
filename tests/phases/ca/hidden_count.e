; Two back ends are wrong for a double word that sru shifts by a constant below 32, so they are not shown one.
; run: -UD -m i386
; in: eighth
; has: sru 8
; has: ciu
; run: -UD -m m68020
; in: eighth
; has: ciu
; run: -UD -m default-4-4
; in: eighth
; lacks: ciu

 mes 2,4,4
operand
 con 21474836480I8

 exp $eighth
 pro $eighth,4
 mes 3,-4,4,0,1
 loc 3
 stl -4
 ldl 0
 lol -4
 sru 8
 ret 8
 end

 exp $main
 pro $main,0
 lde operand
 cal $eighth
 asp 8
 lfr 8
 loc 8
 loc 4
 cuu
 cal $show
 asp 4
 loc 0
 ret 4
 end
