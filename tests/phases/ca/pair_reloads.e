; The 8080 does not load again what a register still holds: a pointer after a byte has gone through it, that byte after its
; store, and a word after it has been copied or stored.
; run: -RA -a -m i80
; in: next
; count: 1 loe source
; count: 1 loi 1
; in: clear
; count: 1 loe source
; in: copied
; count: 1 loe count
; in: low
; lacks: loi

 mes 2,2,2
text
 con "a\000bc"
source
 con text
letter
 con 0
count
 con 259
spare
 con 0

 inp $next
 pro $next,0
 loe source
 loi 1
 lae letter
 sti 1
 loe source
 adp 1
 ste source
 lae letter
 loi 1
 zeq *1
 loc 7
 ret 2
1
 loc 9
 ret 2
 end

 inp $clear
 pro $clear,0
 loc 0
 loe source
 sti 1
 loe source
 adp 1
 ste source
 lae text+2
 loi 1
 ret 2
 end

 inp $copied
 pro $copied,0
 loe count
 ste spare
 loe count
 inc
 ret 2
 end

 inp $low
 pro $low,0
 loe count
 inc
 ste spare
 lae spare
 loi 1
 ret 2
 end

 exp $main
 pro $main,0
 loc 4
 cal $next
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 4
 cal $next
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 4
 cal $clear
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 4
 cal $copied
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 4
 cal $low
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
