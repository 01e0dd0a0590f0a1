; A pointer register takes a pointer, but not a value that is also used as an integer.
; run: -RA -m m68020
; in: walk
; has: mes 3,-[0-9]+,4,2,
; in: mixed
; lacks: mes 3,-[0-9]+,4,2,

 mes 2,4,4
table
 con 5,6,7,8,0

 exp $walk
 pro $walk,4
 mes 3,-4,4,0,1
 lae table
 stl -4
1
 lil -4
 cal $show
 asp 4
 lol -4
 adp 4
 stl -4
 lil -4
 zne *1
 ret 0
 end

 exp $mixed
 pro $mixed,4
 mes 3,-4,4,0,1
 lae table
 stl -4
1
 lil -4
 cal $show
 asp 4
 lol -4
 loc 4
 adu 4
 stl -4
 lil -4
 zne *1
 ret 0
 end

 exp $main
 pro $main,0
 cal $walk
 cal $mixed
 loc 0
 ret 4
 end
