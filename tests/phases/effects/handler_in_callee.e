; A callee that names no data may still trap, and the handler then changes what the caller has stored.
;
; run: -UD -CS -LV -m i386
 mes 2,4,4
count
 con 0

 inp $handler
 pro $handler,0
 ine count
 rtt
 end

 exp $fail
 pro $fail,0
 loc 70
 trp
 ret 0
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 4
 loc 5
 ste count
 cal $fail
 loe count
 ret 4
 end
