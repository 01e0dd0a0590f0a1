; The routine that is given to qsort may be called while qsort's caller is active, which here is itself.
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

items
 bss 4,0,1
 inp $kept
 pro $kept,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 loe items
 zeq *3
 lpi $kept
 loc 2
 loc 2
 lae items
 cal $qsort
 asp 8
3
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
