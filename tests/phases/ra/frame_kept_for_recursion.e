; A procedure that is entered again by way of another keeps in its frame what it needs afterwards.
; run: -RA -a -m i80
; no-remark: kept: (parameter|frame) made static
; remark: alone: .* made static
; in: kept
; has: stl
; has: pro \$kept,2

 mes 2,2,2
 inp $alone
 pro $alone,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

 inp $other
 inp $kept
 pro $kept,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 lol 0
 dec
 cal $other
 asp 2
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

 pro $other,0
 lol 0
 cal $kept
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 loc 4
 cal $alone
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 4
 cal $kept
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
