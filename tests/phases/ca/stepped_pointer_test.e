; The 68020's back end would take the step of a pointer register for a test of it, so it is made to compare.
; run: -RA -m m68020
; in: main
; has: mes 3,-[0-9]+,4,2,
; lacks: zne
; run: -RA -m i386
; in: main
; has: zne

 mes 2,4,4
 exp $main
 pro $main,4
 mes 3,-4,4,2,1
 loc 12
 stl -4
1
 lol -4
 loc 0
 sbs 4
 cal $show
 asp 4
 lol -4
 loc 4
 sbs 4
 cal $show
 asp 4
 lol -4
 adp -4
 stl -4
 lol -4
 loc 0
 cmp
 zne *1
 loc 0
 ret 4
 end
