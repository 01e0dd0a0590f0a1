; A compiler pops all arguments before it fetches a result, so a callee that walks its parameters reaches no further.
; run: -O0 -m i386
; in: fetched
; shows: \$last\(4, 9\)$
; in: unpopped
; shows: \$last\(4, 9\) keeping
 mes 2,4,4
 mes 4,9,'caller.c\000'

 pro $last,0
 mes 9,4
 lal 0
 lol 0
 ads 4
 loi 4
 ret 4
 end

 pro $fetched,0
 loc 100
 loc 9
 loc 4
 cal $last
 asp 8
 lfr 4
 adi 4
 ret 4
 end

 pro $unpopped,0
 loc 9
 loc 4
 cal $last
 lfr 4
 adi 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $fetched
 lfr 4
 cal $show
 asp 4
 cal $unpopped
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
