; Small procedures are inlined, also where one call is an argument of another, and are then removed.
;
;     gap(a, b): return a - b
;     main(): show(gap(gap(9, 2), gap(5, 4)))
;
; run: -IL -m i386
; remark: call inlined: gap
; remark: gap: procedure removed
; lacks: gap
; fewer-steps
; run: -IL -m i386 --limit=1
; has: pro .gap
 mes 2,4,4
 inp $gap
 pro $gap,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 sbi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 4
 loc 5
 cal $gap
 asp 8
 lfr 4
 loc 2
 loc 9
 cal $gap
 asp 8
 lfr 4
 cal $gap
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
