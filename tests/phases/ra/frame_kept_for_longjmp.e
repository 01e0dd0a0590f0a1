; A caller of setjmp is entered again by longjmp. It keeps its frame, while those that are abandoned need not.
; run: -RA -a -m i80
; no-remark: kept: .* made static
; remark: alone: .* made static
; in: kept
; has: stl
; remark: leaver: variable made static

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

place
 bss 64,0,1
 inp $leaver
 pro $leaver,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 lol 0
 loc 2
 bne *3
 loc 1
 lae place
 cal $longjmp
 asp 4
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

 inp $kept
 pro $kept,2
 mes 11
 loc 7
 stl -2
.1
 rom *1
 loe .1
 lae place
 cal $__setjmp
1
 asp 4
 lfr 2
 zne *2
 inl -2
 loc 4
 cal $leaver
 asp 2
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
