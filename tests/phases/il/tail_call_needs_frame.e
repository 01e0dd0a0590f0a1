; It is no tail call if the callee may read this frame, or if a term of the sum is changed by the call.
;
;     chain(n, outer): mine = *outer + n; return n ? chain(n - 1, &mine) + 0 : *outer
;     late(n): g = g + 1; return n ? late(n - 1) + g : 0
;
; run: -IL -s0 -m i386
; remark: tail call kept: the frame may still be in use
; no-remark: tail call made a jump
 mes 2,4,4
g
 con 1

 exp $chain
 pro $chain,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lil 4
 lol 0
 adi 4
 inc
 stl -4
 lol 0
 zne *1
 lil 4
 ret 4
1
 lal -4
 lol 0
 dec
 cal $chain
 asp 8
 lfr 4
 ret 4
 end

 exp $late
 pro $late,0
 mes 3,0,4,0,1
 ine g
 lol 0
 zne *1
 loc 0
 ret 4
1
 lol 0
 dec
 cal $late
 asp 4
 lfr 4
 loe g
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae g
 loc 4
 cal $chain
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 cal $late
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
