; The user can keep a procedure as it came in, keep it a procedure, and choose its goal.
;
; run: -O4 -m i386
; lacks: cal .twice
; run: -O4 -m i386 --no-inline=twice
; remark: twice is named in --no-inline
; has: cal .twice
; lacks: loc 99
; run: -O4 -m i386 --skip=twice
; remark: twice.*it is named in --skip
; has: cal .twice
; in: twice
; has: loc 99
; run: -O4 -m i386 --for-size=twice
; remark: twice is to be optimized for another goal
; run: -O4 -S -m i386 --for-time=twice
; has: cal .twice
 mes 2,4,4

 inp $twice
 pro $twice,4
 mes 3,-4,4,0,1
 loc 99
 stl -4
 lol 0
 lol 0
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loe input
 cal $twice
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
