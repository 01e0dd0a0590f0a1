; One mark makes an object volatile everywhere, and each access a statement of its own. Other objects are not.
; run: -O0 -m i386
; in: unmarked
; shows: volatile v[0-9]+ = \[flag\]
; shows: volatile \[flag\] = 1
; hides: volatile .*plain
; in: through
; shows: volatile v[0-9]+ = \[v0\]
; shows: volatile \[local-4\] = 
 mes 2,4,4
flag
 con 3
plain
 con 4

 pro $unmarked,0
 loe flag
 loe plain
 adi 4
 loc 1
 ste flag
 ret 4
 end

 pro $through,4
 mes 3,0,4,2,1
 mes 3,-4,4,0,1
 lil 0
 nop
 stl -4
 nop
 ret 0
 end

 exp $main
 pro $main,0
 cal $unmarked
 lfr 4
 cal $show
 asp 4
 loe flag
 nop
 cal $show
 asp 4
 lae plain
 cal $through
 asp 4
 loc 0
 ret 4
 end
