; A pointer parameter may lead to a static that a caller lends, but not to one that none does.
;
; run: -CS -m powerpc
; in: lent
; count: 2 dvi 4
; in: apart
; count: 1 dvi 4
 mes 2,4,4
a
 con 70
b
 con 91

 inp $lent
 pro $lent,0
 mes 3,0,4,0,1
 loe a
 loc 7
 dvi 4
 sil 0
 loe a
 loc 7
 dvi 4
 ret 4
 end

 inp $apart
 pro $apart,0
 mes 3,0,4,0,1
 loe b
 loc 7
 dvi 4
 sil 0
 loe b
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 ine b
 lae a
 cal $lent
 asp 4
 lfr 4
 lae a
 cal $apart
 asp 4
 lfr 4
 adi 4
 ret 4
 end
