; An address that passes through integer arithmetic, as in B, has escaped.
;
; run: -CS -UD -LV -m powerpc
; in: f
; count: 2 dvi 4
 mes 2,4,4
a
 con 70

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lae a
 lol 0
 sru 4
 stl -4
 loe a
 loc 7
 dvi 4
 lol -4
 loc 2
 slu 4
 sti 4
 loe a
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 lfr 4
 ret 4
 end
