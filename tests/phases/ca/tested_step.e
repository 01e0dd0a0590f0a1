; The 68020's back end would take the step of a pointer register for a test of it, also if RA has not run.
; So the pointer is compared with 0. Where no step comes just before, the plain test stays.
;
;     tested(p): while (*p) { *p = 0; if (++p == 0) return 1; } return 0;
;     walked(p): while (*p) *p++ = 0; return 0;
;
; run: -O2 -m m68020
; in: tested
; has: mes 3,-?[0-9]+,4,2,
; has: ^ (beq|bne|cm[psu])
; in: walked
; lacks: ^ (beq|bne|cm[psu])
 mes 2,4,4
text
 con 'ab\000cd\000'
 exp $tested
 pro $tested,0
 mes 3,0,4,2,9
1
 lol 0
 loi 1
 zeq *2
 loc 0
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol 0
 zne *1
 loc 1
 ret 4
2
 loc 0
 ret 4
 end

 exp $walked
 pro $walked,0
 mes 3,0,4,2,9
1
 lol 0
 loi 1
 zeq *2
 loc 0
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 bra *1
2
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 lae text+3
 cal $walked
 asp 4
 lae text
 cal $tested
 asp 4
 lfr 4
 ret 4
 end
