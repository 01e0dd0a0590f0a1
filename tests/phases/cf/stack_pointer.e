; The stack may grow by an unknown amount while nothing is pending, and pending values may be reached by address.
; run: -O0 -m i386
; remark: summed: procedure passed through: it moves the stack pointer
; no-remark: (grown|addressed|dropped): procedure passed
; in: grown
; shows: opaque los 4
; shows: opaque ass 4
 mes 2,4,4
words
 con 11,22,33

 pro $grown,8
 lae words
 lol 0
 los 4
 lor 1
 stl -4
 lol -4
 lof 8
 stl -8
 lol 0
 ass 4
 lol -8
 ret 4
 end

 pro $addressed,4
 loc 100
 asp -4
 lor 1
 stl -4
 loc 0
1
 inc
 dup 4
 sil -4
 dup 4
 loc 3
 blt *1
 asp 4
 adi 4
 ret 4
 end

 pro $dropped,0
 loc 7
 loc 8
 lol 0
 ass 4
 ret 4
 end

 pro $summed,0
 loc 7
 loc 8
 loc 9
 lol 0
 ass 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 12
 cal $grown
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $addressed
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $dropped
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
