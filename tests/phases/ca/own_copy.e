; em_opt2 makes a dup of two loads alike, and the 68020 would then extend or step both copies.
; run: -SP -m m68020
; in: same
; has: ciu
; in: same_field
; has: ciu
; in: onto_itself
; has: ciu
; in: different
; lacks: ciu
; run: -SP -m i386
; in: same
; lacks: ciu

 mes 2,4,4
pair
 con 0, 456, 0, 0

 exp $same
 pro $same,0
 mes 3,0,4,0,1
 lol 0
 lol 0
 loc 1
 loc 4
 cii
 sbi 4
 ret 4
 end

 exp $same_field
 pro $same_field,0
 mes 3,0,4,2,1
 lol 0
 lof 4
 lol 0
 lof 4
 loc 1
 loc 4
 cii
 sbi 4
 ret 4
 end

 exp $different
 pro $different,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 loc 1
 loc 4
 cii
 sbi 4
 ret 4
 end

 exp $onto_itself
 pro $onto_itself,0
 mes 3,0,4,2,1
 lol 0
 lol 0
 blm 16
 ret 0
 end

 exp $main
 pro $main,0
 lae pair
 cal $onto_itself
 asp 4
 loc 456
 cal $same
 asp 4
 lfr 4
 cal $show
 asp 4
 lae pair
 cal $same_field
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 200
 loc 456
 cal $different
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
