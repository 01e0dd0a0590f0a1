; A program in C may have a dvi of its own, which is no library routine.
; run: -UD -m i386
; in: f
; has: cal \$dvi
 mes 2,4,4

 exp $dvi
 pro $dvi,0
 loc 42
 ret 4
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 loc 4
 cal $dvi
 asp 8
 lfr 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 8
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
