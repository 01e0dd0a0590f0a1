; A 0 in a case table still traps when the table has become tests.
; run: -BO -m i386
; remark: switch expanded
; in: f
; has: trp

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
.1
 rom 0,0,2,*1,0,*2
 lol 0
 lae .1
 csa 4
1
 loc 10
 ret 4
2
 loc 20
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
