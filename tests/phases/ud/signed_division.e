; A signed division or remainder by a power of two becomes shifts that round towards zero, except where the back end
; does that itself, or size counts.
; run: -UD -m i386
; remark: division by shifts
; lacks: dvi|rmi
; run: -UD -m m68020
; has: dvi 4
; run: -UD -S -m i386
; has: dvi 4
 mes 2,4,4

 exp $half
 pro $half,0
 mes 3,0,4,0,1
 lol 0
 loc 2
 dvi 4
 ret 4
 end

 exp $eighth
 pro $eighth,0
 mes 3,0,4,0,1
 lol 0
 loc 8
 dvi 4
 ret 4
 end

 exp $rest
 pro $rest,0
 mes 3,0,4,0,1
 lol 0
 loc 8
 rmi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc -2147483648
 cal $half
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -9
 cal $half
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -8
 cal $half
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $half
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $half
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 cal $half
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483648
 cal $eighth
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -9
 cal $eighth
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -8
 cal $eighth
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $eighth
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $eighth
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 cal $eighth
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483648
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -9
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -8
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 cal $rest
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
