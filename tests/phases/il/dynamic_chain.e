; Where a procedure reaches its caller's frame by the dynamic chain, no call is inlined.
;
; run: -IL -m i386
; remark: follows the dynamic chain
; has: cal .reach
 mes 2,4,4
 inp $reach
 pro $reach,0
 loc 9
 lxl 0
 dch
 stf -4
 ret 0
 end

 exp $main
 pro $main,4
 zrl -4
 cal $reach
 lol -4
 cal $show
 asp 4
 loc 0
 ret 4
 end
