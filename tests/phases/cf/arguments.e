; A call takes what is popped after it and what its callee reaches beneath; it keeps only what may be written.
; run: -O0 -m i386
; no-remark: passed through
; in: ordinary
; shows: \$negate\(3\)$
; in: peeked
; shows: \$sum\(2, 40\)$
; in: written
; shows: \$fill\(7, undefined:8\) keeping region2
; in: unknown
; shows: \$show\(1, 6\) keeping region2
 mes 2,4,4

 pro $negate,0
 lol 0
 ngi 4
 ret 4
 end

 pro $sum,0
 lol 0
 lol 4
 adi 4
 ret 4
 end

 pro $fill,0
 lol 0
 stl 4
 lol 0
 inc
 stl 8
 ret 0
 end

 pro $ordinary,0
 loc 10
 loc 3
 cal $negate
 asp 4
 lfr 4
 adi 4
 ret 4
 end

 pro $peeked,0
 loc 40
 loc 2
 cal $sum
 asp 4
 lfr 4
 adi 4
 ret 4
 end

 pro $written,0
 asp -8
 loc 7
 cal $fill
 asp 4
 mli 4
 ret 4
 end

 pro $unknown,0
 loc 6
 loc 1
 cal $show
 asp 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $ordinary
 lfr 4
 cal $show
 asp 4
 cal $peeked
 lfr 4
 cal $show
 asp 4
 cal $written
 lfr 4
 cal $show
 asp 4
 cal $unknown
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
