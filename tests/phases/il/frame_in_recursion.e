; A large frame stays out of a procedure that calls itself through a pointer, where each level would hold it.
;
; run: -IL -s900 -m i386
; remark: buffered would make the caller's frame too large
; in: down
; has: cal .buffered
 mes 2,4,4
 exa next
next
 con $down

 inp $buffered
 pro $buffered,400
 mes 3,0,4,0,1
 loc 7
 lal -400
 lol 0
 ads 4
 sti 4
 lal -400
 lol 0
 ads 4
 loi 4
 ret 4
 end

 inp $down
 pro $down,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 lol 0
 cal $buffered
 asp 4
 lfr 4
 lol 0
 loc 4
 sbi 4
 loe next
 cai
 asp 4
 lfr 4
 adi 4
 ret 4
1
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 12
 loe next
 cai
 asp 4
 lfr 4
 ret 4
 end
