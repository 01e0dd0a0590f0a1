; A result that nothing takes is still computed if that may trap, in an inlined body too.
;
; run: -IL -m i386
; lacks: cal .inverse
; has: dvi 4
 mes 2,4,4
 exa zero
zero
 con 0

 inp $inverse
 pro $inverse,0
 mes 3,0,4,0,1
 loc 100
 lol 0
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loe zero
 cal $inverse
 asp 4
 loc 1
 cal $show
 asp 4
 loc 0
 ret 4
 end
