; A procedure keeps its frame while a nested one that cannot be inlined reaches its parameters by the link.
;
; run: -IL -s900 -m i386
; remark: outer gives its frame as a static link
; has: cal .outer
 mes 2,4,4
 inp $inner
 pro $inner,0
 mes 3,4,4,0,1
 mes 9,8
 lol 4
 zeq *1
 lol 4
 dec
 lxl 1
 cal $inner
 asp 8
1
 lxa 1
 loi 4
 cal $show
 asp 4
 ret 0
 end

 inp $outer
 pro $outer,0
 mes 9,4
 loc 2
 lxl 0
 cal $inner
 asp 8
 ret 0
 end

 exp $main
 pro $main,0
 loc 8
 cal $outer
 asp 4
 loc 0
 ret 4
 end
