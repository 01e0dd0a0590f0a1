; The division comes before the element, so its trap must still be the one that is raised.
; run: -UD -m em22
; remark: array element written out
 mes 2,2,2
 exa a
a
 con 1,2
.9
 rom 1,1,2

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 loc 6
 lol 0
 dvi 2
 lae a
 lol 0
 lae .9
 lar 2
 adi 2
 ret 2
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
