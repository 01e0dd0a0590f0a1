; The 8086 traps on a quotient of -32768, so a long division that may give it is not narrowed. One that cannot is.
; run: -UD -m i86
; in: by_one
; has: dvi 4
; in: by_two
; has: dvi 2
 mes 2,2,2

 exp $by_one
 pro $by_one,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 2
 loc 4
 cii
 lol 2
 loc 63
 and 2
 loc 1
 adu 2
 loc 2
 loc 4
 cuu
 dvi 4
 loc 4
 loc 2
 cuu
 ret 2
 end

 exp $by_two
 pro $by_two,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 lol 0
 loc 2
 loc 4
 cii
 lol 2
 loc 63
 and 2
 loc 2
 adu 2
 loc 2
 loc 4
 cuu
 dvi 4
 loc 4
 loc 2
 cuu
 ret 2
 end

 exp $main
 pro $main,0
 loc 0
 loc -32768
 cal $by_one
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 6
 loc 100
 cal $by_one
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 loc -32768
 cal $by_two
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 6
 loc 100
 cal $by_two
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
