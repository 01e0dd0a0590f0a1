; An element's address is plain arithmetic, with a check only on a machine that makes one. The last call is out of bounds.
; run: -UD -m i386
; remark: array element written out
; lacks: lar|aar|trp
; run: -UD -m powerpc
; lacks: lar|aar
; in: f
; count: 1 trp
 mes 2,4,4
 exa a
a
 con 1,2,3,4,5,6,7,8,9,10,11
.9
 rom 1,9,4

 exp $open
 pro $open,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lae a
 lol 0
 lol 4
 aar 4
 loi 4
 ret 4
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lae a
 lol 0
 lae .9
 lar 4
 ret 4
 end

 exp $main
 pro $main,0
 lae .9
 loc 3
 cal $open
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 11
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
