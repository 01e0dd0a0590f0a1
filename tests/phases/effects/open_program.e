; Where unknown code is called, it may have taken the address of any external; but not under -a.
;
; run: -CS -m powerpc
; in: f
; count: 2 dvi 4
; run: -CS -a -m powerpc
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
 cal $show
 asp 4
 loc 0
 ret 4
 end
