; On the 8080 the array's address and the constant come last; on the 8086 they do not.
; run: -RA -S -m i80
; in: f
; has: exg 2
; lacks: ads
; run: -RA -S -m i86
; in: f
; has: ads 2

 mes 2,2,2
a
 bss 8,0,1
 exp $f
 pro $f,0
 mes 3,0,2,0,2
 mes 3,2,2,0,1
 lol 0
 lol 2
 bne *1
 loc 7
 lae a
 lol 0
 ads 2
 sti 2
1
 loe a+2
 ret 2
 end

 exp $main
 pro $main,0
 loc 4
 loc 2
 cal $f
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 2
 loc 2
 cal $f
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
