; No more than the table's 64 bytes wait to be popped.
; run: -SP -m i386
; in: main
; count: 2 asp
; has: asp 80

 mes 2,4,4
 exp $main
 pro $main,0
 zer 36
 loc 1
 cal $show
 asp 40
 zer 36
 loc 1
 cal $show
 asp 40
 zer 36
 loc 1
 cal $show
 asp 40
 loc 0
 ret 4
 end
