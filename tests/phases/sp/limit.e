; No more than the table's 64 bytes wait to be popped.
; run: -SP -m i386
; in: main
; count: 2 asp
; has: asp 80

 mes 2,4,4
 exp $f
 pro $f,0
 ret 0
 end

 exp $main
 pro $main,0
 asp -40
 cal $f
 asp 40
 asp -40
 cal $f
 asp 40
 asp -40
 cal $f
 asp 40
 loc 0
 ret 4
 end
