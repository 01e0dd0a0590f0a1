; A register message makes a variable, unless an address or a partial access reaches into the slot.
; run: -O0 -m i386
; in: kept
; shows: v[0-9]+ = v[0-9]+ \+ 1
; hides: \[local
; in: reached
; shows: \[local-4\] = 0
; in: straddled
; shows: \[local-8\]:8
 mes 2,4,4

 pro $kept,4
 mes 3,-4,4,0,3
 zrl -4
1
 inl -4
 lol -4
 loc 3
 blt *1
 lol -4
 ret 4
 end

 pro $reached,4
 mes 3,-4,4,0,3
 zrl -4
 lal -3
 cal $poke
 asp 4
 lol -4
 tne
 ret 4
 end

 pro $poke,0
 loc 1
 lol 0
 sti 1
 ret 0
 end

 pro $straddled,8
 mes 3,-4,4,0,3
 mes 3,-8,4,0,3
 loc 9
 stl -4
 loc 2
 stl -8
 lal -8
 cal $poke
 asp 4
 ldl -8
 ret 8
 end

 exp $main
 pro $main,0
 cal $kept
 lfr 4
 cal $show
 asp 4
 cal $reached
 lfr 4
 cal $show
 asp 4
 cal $straddled
 lfr 8
 asp 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
