; A branch round a trap that sets its line first becomes one check, which reports the same line.
; run: -BO -m i386
; remark: branch round a trap made a check
; in: f
; has: lin 7

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lin 5
 lol 0
 zge *1
 lin 7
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
