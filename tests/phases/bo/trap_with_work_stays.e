; A way that does more than trap is no check.
; run: -BO -m i386
; no-remark: made a check

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zge *1
 loc 8
 cal $show
 asp 4
 loc 10
 trp
1
 lol 0
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 loc -1
 cal $f
 asp 4
 loc 0
 ret 4
 end
