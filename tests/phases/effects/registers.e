; Memory that is taken from the stack or the heap by moving its pointer is apart from the variables, and lasts until
; the pointer is put back. A procedure may also return from its caller, by taking that one's local base.
;
; run: -O4 -m i386
; run: -O4 -a -m m68020
; no-remark: call inlined: (scratch|leave)
 mes 2,4,4
state
 con 0

 inp $fill
 pro $fill,0
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 lol 4
 sil 0
 ret 0
 end

 inp $scratch
 pro $scratch,16
 mes 3,0,4,0,1
 mes 3,-4,4,2,2
 mes 3,-8,4,2,2
 mes 3,-12,4,2,2
 mes 3,-16,4,0,2
 lor 1
 stl -4
 lol 0
 ngi 4
 ass 4
 lor 1
 stl -8
 lor 2
 stl -12
 lol -12
 lol 0
 ads 4
 str 2
 lol 0
 lol -8
 cal $fill
 asp 8
 loc 7
 lol -12
 cal $fill
 asp 8
 lil -8
 lil -12
 adu 4
 stl -16
 lol -12
 str 2
 lol -4
 str 1
 lol -16
 ret 4
 end

 inp $leave
 pro $leave,0
 lor 0
 dch
 str 0
 loe state
 ret 4
 end

 inp $left
 pro $left,0
 loc 5
 ste state
 cal $leave
 loc 6
 ste state
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 100
 loc 8
 cal $scratch
 asp 4
 lfr 4
 adu 4
 cal $show
 asp 4
 cal $left
 lfr 4
 loe state
 adu 4
 ret 4
 end
