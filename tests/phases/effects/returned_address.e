; An address that a callee returns has escaped.
;
; run: -CS -UD -LV -m powerpc
; in: main
; count: 2 dvi 4
 mes 2,4,4
a
 con 70

 inp $same
 pro $same,0
 mes 3,0,4,0,1
 lol 0
 ret 4
 end

 exp $main
 pro $main,0
 loe a
 loc 7
 dvi 4
 lae a
 cal $same
 asp 4
 lfr 4
 sti 4
 loe a
 loc 7
 dvi 4
 ret 4
 end
