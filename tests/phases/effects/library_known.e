; In Modula-2, a call of the library's check touches no variable of the program.
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
 mes 2,4,4
 mes 4,1,'x.mod\000'
 exa a
a
 con 70

 exp $f
 pro $f,0
 loe a
 loc 7
 dvi 4
 loc 2
 loc 1
 cal $adduchk
 asp 8
 loe a
 loc 7
 dvi 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 ine a
 cal $f
 lfr 4
 ret 4
 end
