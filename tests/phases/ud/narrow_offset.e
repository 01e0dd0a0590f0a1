; With 2-byte words and 4-byte pointers, i + 1 wraps before it is added to the pointer, so the 1 may not move out.
; run: -UD
; in: f
; has: ads 2
 mes 2,2,4
 exa bytes
bytes
 con 7U1,7U1

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 lae bytes
 adp 32768
 lol 0
 loc 1
 adu 2
 ads 2
 loi 1
 ret 2
 end

 exp $main
 pro $main,0
 loc 32767
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
