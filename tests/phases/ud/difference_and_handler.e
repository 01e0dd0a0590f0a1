; (p + d) - p is not d where d traps, and the handler moves p before it is loaded again.
; run: -UD -m em22
; in: f
; has: sbs 2
 mes 2,2,2
 exa p
p
 con a
a
 bss 20,0,1

 exp $handler
 pro $handler,0
 lae a+4
 ste p
 rtt
 end

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 loe p
 lol 0
 loc 32767
 adi 2
 ads 2
 loe p
 sbs 2
 ret 2
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 2
 loc 1
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
