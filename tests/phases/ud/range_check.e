; rck is one unsigned comparison, and a second one on the same value goes. The 8080 checks nothing.
; run: -UD -m i86
; remark: range check written out
; lacks: rck
; count: 1 trp
; count: 1 cmu
; run: -UD -m i80
; lacks: rck|trp
 mes 2,2,2
 inp $put
.1
 rom -3,5

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 lol 0
 lae .1
 rck 2
 cal $put
 asp 2
 lol 0
 lae .1
 rck 2
 ret 2
 end

 exp $main
 pro $main,0
 loc -3
 cal $f
 asp 2
 lfr 2
 cal $put
 asp 2
 loc 5
 cal $f
 asp 2
 lfr 2
 cal $put
 asp 2
 loc 6
 cal $f
 asp 2
 lfr 2
 cal $put
 asp 2
 loc 0
 ret 2
 end

 pro $put,0
 loc 2
 lal 0
 loc 1
 cal $write
 asp 6
 ret 0
 end
