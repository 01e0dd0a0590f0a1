; The 8080's inn finds members 48 to 55 of a set of six bytes in what lies beneath it on the stack. That must be zero,
; unless the member is known to be smaller.
; run: -O0 -m i80
; in: any
; has: loc 0
; has: exg 2
; in: small
; lacks: exg
; run: -O0 -m i86
; lacks: exg

 mes 2,2,2
 exa s
s
 con 1,2,4

 exp $any
 pro $any,0
 lae s
 loi 6
 lol 0
 inn 6
 ret 2
 end

 exp $small
 pro $small,0
 lae s
 loi 6
 lol 0
 loc 31
 and 2
 inn 6
 ret 2
 end

 exp $main
 pro $main,0
 loc 34
 cal $any
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 35
 cal $any
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 49
 cal $small
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
