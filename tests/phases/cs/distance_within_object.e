; The difference of two pointers into one object leads to no other.
; run: -CS -m i386
; remark: stored constant reused
; in: f
; lacks: loe seen
 mes 2,4,4
 exa seen
seen
 con 0
table
 con 0,0,0

 exp $f
 pro $f,4
 mes 3,-4,4,2,2
 lae table
 lol 0
 ads 4
 stl -4
 loc 5
 ste seen
 loc 6
 lae table+4
 lol -4
 lae table
 sbs 4
 ads 4
 sti 4
 loe seen
 ret 4
 end

 exp $main
 pro $main,0
 loc 4
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
