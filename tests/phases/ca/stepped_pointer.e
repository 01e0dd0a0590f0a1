; `p += 1; p[-1]` is hidden from em_opt2, which would keep the old p on the stack; but not where that is post-increment.
; An unsigned test that only the greatest value passes is one for equality, and needs no complement on the PowerPC.
;
; run: -UD -RA -m powerpc
; in: walk
; count: 1 ciu
; lacks: com 4
; run: -UD -RA -m m68020
; in: walk
; lacks: ciu
 mes 2,4,4
text
 con "abc"

 exp $walk
 pro $walk,0
 mes 3,0,4,2,9
 mes 3,4,4,0,9
1
 lol 0
 adp 1
 stl 0
 lol 0
 adp -1
 loi 1
 cal $show
 asp 4
 inl 4
 lol 4
 loc -2
 cmu 4
 zle *1
 ret 0
 end

 exp $main
 pro $main,0
 loc -4
 lae text
 cal $walk
 asp 8
 loc 0
 ret 4
 end
