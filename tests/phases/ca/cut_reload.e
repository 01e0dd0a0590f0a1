; The PowerPC takes the register whose low byte it has stored for that byte, so a load of it is masked.
; run: -SP -m powerpc
; in: reloaded
; has: loc 255
; in: past_a_store
; has: loc 255
; in: neighbour
; lacks: loc 255
; in: small
; lacks: loc 255
; run: -SP -m i386
; in: reloaded
; lacks: loc 255

 mes 2,4,4
bytes
 con 0

 exp $reloaded
 pro $reloaded,0
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 lol 4
 inc
 lol 0
 sti 1
 lol 0
 loi 1
 ret 4
 end

 exp $past_a_store
 pro $past_a_store,4
 mes 3,0,4,0,1
 lol 0
 inc
 lal -4
 sti 1
 lol 0
 dec
 lal -3
 sti 1
 lal -4
 loi 1
 lal -4
 lol 0
 loc 1
 and 4
 ads 4
 loi 1
 adi 4
 ret 4
 end

 exp $neighbour
 pro $neighbour,0
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 lol 4
 inc
 lol 0
 sti 1
 lol 0
 adp 1
 loi 1
 ret 4
 end

 exp $small
 pro $small,0
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 lol 4
 loc 15
 and 4
 lol 0
 sti 1
 lol 0
 loi 1
 ret 4
 end

 exp $main
 pro $main,0
 loc 300
 lae bytes
 cal $reloaded
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 300
 cal $past_a_store
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 300
 lae bytes
 cal $neighbour
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 300
 lae bytes
 cal $small
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
