; Where only known routines are undefined, an external whose address is not taken is out of a pointer's reach.
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
 mes 2,4,4
 exa a
a
 con 70
 exa p
p
 con b
b
 con 0

 exp $f
 pro $f,0
 loe a
 loc 7
 dvi 4
 loe p
 sti 4
 loe a
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 ine a
 cal $f
 lfr 4
 ret 4
 end
