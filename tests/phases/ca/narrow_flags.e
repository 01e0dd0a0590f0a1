; The 68020's back end would test only the byte of x that it has just stored, so a copy is stored.
; run: -RA -m m68020
; in: count
; has: and 4
; run: -RA -m powerpc
; in: count
; lacks: and 4

 mes 2,4,4
byte
 bss 4,0,1

 exp $count
 pro $count,0
 mes 3,0,4,0,1
1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 256
 sbi 4
 stl 0
 lol 0
 lae byte
 sti 1
 lol 0
 zne *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 768
 cal $count
 asp 4
 loc 0
 ret 4
 end
