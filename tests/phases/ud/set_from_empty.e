; Pascal writes s + [m] as s + ([] + [m]). With the empty set gone, only one word of s changes.
; run: -UD -m i86
; remark: set changed in one word
; in: add
; lacks: zer|ior 6|set 6
; in: union
; has: ior 6
 mes 2,2,2
s
 con 1,2,3
t
 con 8,0,16
 exp $add
 pro $add,0
 mes 3,0,2,0,1
 lae s
 loi 6
 zer 6
 lol 0
 loc 31
 and 2
 set 6
 ior 6
 ior 6
 lae s
 sti 6
 ret 0
 end
 exp $union
 pro $union,0
 lae s
 loi 6
 lae t
 loi 6
 ior 6
 lae s
 sti 6
 ret 0
 end
 exp $main
 pro $main,0
 loc 21
 cal $add
 asp 2
 cal $union
 loe s+0
 cal $show
 asp 2
 loe s+2
 cal $show
 asp 2
 loe s+4
 cal $show
 asp 2
 loc 0
 ret 2
 end
