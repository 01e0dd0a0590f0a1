; A store goes if every path overwrites it, if the frame ends first, or if nothing reads the object.
; run: -LV -m i386
; remark: dead store removed
; hides: = (11|12|13|14)$
; shows: = 21$
; fewer-steps
 mes 2,4,4
g
 con 0,0
unread
 bss 4,0,1

 pro $both_ways,0
 loc 11
 ste g
 lol 0
 zeq *1
 loc 21
 ste g
 ret 0
1
 zer 8
 sde g
 ret 0
 end

 pro $by_pointer,0
 mes 3,0,4,2,2
 loc 12
 lol 0
 stf 4
 loc 22
 lol 0
 stf 4
 ret 0
 end

 pro $in_frame,16
 lal -16
 cal $by_pointer
 asp 4
 lol -12
 loc 13
 lal -16
 lol 0
 ads 4
 sti 4
 loc 14
 ste unread
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 cal $both_ways
 asp 4
 loe g
 cal $show
 asp 4
 loc 4
 cal $in_frame
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
