; The address of a slot cancels its register message, even if it is at once moved on to the next slot.
;
; run: -O0 -m i386
; in: main
; shows: \[local-8\] = 1
 mes 2,4,4

 inp $clear_previous
 pro $clear_previous,0
 loc 0
 lol 0
 stf -4
 ret 0
 end

 exp $main
 pro $main,8
 mes 3,-8,4,0,3
 loc 1
 stl -8
 lal -8
 adp 4
 cal $clear_previous
 asp 4
 lol -8
 ret 4
 end
