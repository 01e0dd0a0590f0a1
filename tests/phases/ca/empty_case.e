; mcg drops a block that only returns, though a case table names it. An idle push keeps it.
; run: -SP -m mips
; in: choose
; has: cs[ab] 4
; has: lor 1
; run: -SP -m i386
; lacks: lor 1
 mes 2,4,4
 exp $choose
 pro $choose,0
.1
 rom *3,0,1,*1,*2
 lol 0
 lae .1
 csa 4
1
 loc 5
 cal $show
 asp 4
2
 ret 0
3
 loc 6
 cal $show
 asp 4
 ret 0
 end
 exp $main
 pro $main,0
 loc 0
 cal $choose
 asp 4
 loc 1
 cal $choose
 asp 4
 loc 0
 ret 4
 end
