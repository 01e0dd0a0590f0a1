; Internal procedures and data that nothing reaches go, cycles too. With -a so do externals, but for those that the
; libraries name.
;
; run: -IL -m i386
; lacks: ping|pong|hook
; has: pro .spare
; has: unread
; run: -IL -a -m i386
; lacks: spare|unread
; has: pro .malloc
; has: pro ._start
 mes 2,4,4
 inp $ping
 inp $pong
hook
 con $ping
 exa unread
unread
 con 1

 pro $ping,0
 cal $pong
 ret 0
 end

 pro $pong,0
 loe hook
 cai
 ret 0
 end

 exp $spare
 pro $spare,0
 ret 0
 end

 exp $malloc
 pro $malloc,0
 loc 0
 ret 4
 end

 exp $_start
 pro $_start,0
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $show
 asp 4
 loc 0
 ret 4
 end
