; Inlined, a large frame would lie under the call of show too. That is refused where the whole stack is 512 bytes.
;
; run: -IL -s900 -m i80
; remark: buffered would make the caller's frame too large
; has: cal .buffered
 mes 2,2,2
index
 con 4

 inp $buffered
 pro $buffered,200
 mes 3,0,2,0,1
 loc 7
 lal -200
 lol 0
 ads 2
 sti 2
 lal -200
 lol 0
 ads 2
 loi 2
 ret 2
 end

 exp $main
 pro $main,0
 loe index
 cal $buffered
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
