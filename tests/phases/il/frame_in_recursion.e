; A level of a recursion grows by a few words at most, so a helper with a buffer stays a call and one without does not.
;
; run: -IL -s900 -m i386
; remark: buffered would make the caller's frame too large
; has: cal .buffered
; lacks: cal .plain
 mes 2,4,4

 inp $buffered
 pro $buffered,40
 loc 7
 lal -40
 lol 0
 ads 4
 sti 1
 lal -40
 lol 0
 ads 4
 loi 1
 cal $show
 asp 4
 ret 0
 end

 inp $plain
 pro $plain,0
 lol 0
 cal $show
 asp 4
 ret 0
 end

 exp $walk
 pro $walk,0
 lol 0
 zeq *1
 lol 0
 dec
 cal $walk
 asp 4
 lol 0
 cal $buffered
 asp 4
 lol 0
 cal $plain
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $walk
 asp 4
 loc 0
 ret 4
 end
