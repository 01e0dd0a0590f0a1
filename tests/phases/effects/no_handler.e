; With no handler in the program a check is fatal, so it touches no static.
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
 mes 2,4,4
a
 con 70
b
 con 0
.1
 rom 0,5

 inp $f
 pro $f,0
 mes 3,0,4,0,1
 loe a
 loc 7
 dvi 4
 ste b
 lol 0
 lae .1
 rck 4
 asp 4
 loe a
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 ine a
 loc 3
 cal $f
 asp 4
 lfr 4
 ret 4
 end
