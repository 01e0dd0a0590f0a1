; em_opt2 folds at its host's width, and widens a constant to an ldc, which the i386 rejects. It is shown no such thing.
; run: -SP -m i386
; in: wrapped
; has: loc -2147483648
; lacks: adu|adi
; in: narrowed
; has: loc -56
; lacks: cii
; in: masked_out
; has: ciu
; in: widened
; has: ciu
; in: fetched
; lacks: ciu

 mes 2,4,4

 exp $wrapped
 pro $wrapped,0
 loc 2147483647
 loc 1
 adu 4
 ret 4
 end

 exp $narrowed
 pro $narrowed,0
 loc 100
 loc 100
 adi 4
 loc 1
 loc 4
 cii
 ret 4
 end

 exp $masked_out
 pro $masked_out,0
 mes 3,0,4,0,1
 lol 0
 loc 0
 and 4
 loc 200
 adi 4
 loc 1
 loc 4
 cii
 ret 4
 end

 exp $widened
 pro $widened,0
 mes 3,0,4,0,1
 lol 0
 lol 0
 cms 4
 teq
 loc 4
 loc 8
 cii
 loc 8
 loc 4
 cii
 ret 4
 end

 exp $fetched
 pro $fetched,0
 mes 3,0,4,0,1
 lol 0
 loc 1
 loc 4
 cii
 ret 4
 end

 exp $main
 pro $main,0
 cal $wrapped
 lfr 4
 cal $show
 asp 4
 cal $narrowed
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $masked_out
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $widened
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 200
 cal $fetched
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
