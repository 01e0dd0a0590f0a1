; The character of a copying loop can stay in a scratch register, so the 8086's two registers go to the pointers. One that
; is needed after a call cannot.
; run: -RA -m i86
; in: copy
; count: 2 mes 3,
; lacks: stl -2
; in: echo
; has: stl

 mes 2,2,2
 exa text
text
 con "ab\000\000"
 exa room
room
 bss 4,0,1

 exp $copy
 pro $copy,2
 mes 3,0,2,2,4
 mes 3,2,2,2,4
 mes 3,-2,2,0,4
1
 lol 2
 loi 1
 stl -2
 lol 2
 adp 1
 stl 2
 lol -2
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol -2
 zne *1
 ret 0
 end

 exp $echo
 pro $echo,2
 mes 3,0,2,2,4
 mes 3,-2,2,0,4
1
 lol 0
 loi 1
 stl -2
 lol 0
 adp 1
 stl 0
 lol -2
 cal $show
 asp 2
 lol -2
 zne *1
 ret 0
 end

 exp $main
 pro $main,0
 lae text
 lae room
 cal $copy
 asp 4
 lae room
 cal $echo
 asp 2
 loc 0
 ret 2
 end
