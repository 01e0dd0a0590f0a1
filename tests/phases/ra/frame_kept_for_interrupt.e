; An exported procedure may be an interrupt routine, so what it calls may be entered at any moment.
; run: -RA -a --export=tick -m i80
; no-remark: kept: .* made static
; remark: alone: .* made static
; in: kept
; has: stl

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

 inp $kept
 pro $kept,2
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

 exp $tick
 pro $tick,0
 loc 2
 cal $kept
 asp 2
 lfr 2
 cal $show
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
