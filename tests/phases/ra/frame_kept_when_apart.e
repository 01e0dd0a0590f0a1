; In a module that is compiled apart, an external procedure may be called at any moment, and so may all that it calls.
; run: -RA -m i80
; no-remark: (kept|entry): .* made static
; in: kept
; has: stl

 mes 2,2,2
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

 exp $entry
 pro $entry,0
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
 cal $entry
 loc 0
 ret 2
 end
