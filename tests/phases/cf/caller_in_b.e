; The compiler of B names no source, but it too pops all arguments before it fetches a result.
; run: -O0 -m i386
; in: i_sum
; shows: \(4, 9\)$
; in: by_hand
; shows: keeping
 mes 2,4,4

 exa bmodule_sum
bmodule_sum
 rom 0

 pro $last,0
 mes 9,4
 lal 0
 lol 0
 ads 4
 loi 4
 ret 4
 end

 pro $i_sum,0
 loc 100
 loc 9
 loc 4
 cal $last
 asp 8
 lfr 4
 adi 4
 ret 4
 end

 pro $by_hand,0
 loc 100
 loc 9
 loc 4
 cal $last
 asp 8
 lfr 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $i_sum
 lfr 4
 cal $show
 asp 4
 cal $by_hand
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
