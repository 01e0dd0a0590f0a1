; A set of one stretch of characters is a comparison. A member that may be out of bounds is tested for that first.
; run: -UD -m i386
; remark: set member guarded
; in: digit
; lacks: inn
; in: any
; count: 1 inn
; has: sru
 mes 2,4,4

 exp $digit
 pro $digit,0
 mes 3,0,4,0,1
 zer 24
 loc 67043328
 loc 0
 lol 0
 loc 255
 and 4
 inn 32
 ret 4
 end

 exp $any
 pro $any,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 lol 4
 lol 0
 inn 8
 ret 4
 end

 exp $main
 pro $main,0
 loc 47
 cal $digit
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 48
 cal $digit
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 57
 cal $digit
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 58
 cal $digit
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 1
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 33
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 34
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 2
 loc 64
 cal $any
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
