; The 8080's back end finds the 0 or 1 of a signed order by subtracting, which may overflow. A branch is right.
; run: -m i80 -SP
; lacks: cmi|tlt
; has: cmu 2
; run: -m i86 -SP
; has: cmi 2
 mes 2,2,2
 exp $below
 pro $below,0
 lol 0
 lol 2
 cmi 2
 tlt
 ret 2
 end
 exp $main
 pro $main,0
 loc 20000
 loc -20000
 cal $below
 asp 4
 lfr 2
 cal $show
 asp 2
 loc -20000
 loc 20000
 cal $below
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 5
 loc 5
 cal $below
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
