; An lfr is found past pops, jumps and labels, and may serve two calls.
; run: -O0 -m i386
; no-remark: passed through
; in: either
; shows: v[0-9]+ = \$negate\(5\)
; shows: v[0-9]+ = \$twice\(6\)
 mes 2,4,4

 pro $negate,0
 lol 0
 ngi 4
 ret 4
 end

 pro $twice,0
 lol 0
 dup 4
 adi 4
 ret 4
 end

 pro $either,0
 lol 0
 zne *2
 loc 5
 cal $negate
 bra *1
1
 asp 4
 lfr 4
 ret 4
2
 loc 6
 cal $twice
 bra *1
 end

 exp $main
 pro $main,0
 loc 0
 cal $either
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $either
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
