; What may trap stays on its side of a lin, a store, and a load that the handler's store would change.
; run: -O0 -m em22
; no-remark: divide: procedure passed through
; run: -O0 -m em22 --limit 0
 mes 2,2,2
count
 con 0
zero
 con 0
name
 rom 'order\000'

 pro $handler,0
 loe count
 cal $show
 asp 2
 loe 0
 cal $show
 asp 2
 ine count
 lpi $handler
 sig
 asp 2
 rtt
 end

 pro $divide,0
 fil name
 lin 1
 loc 1
 loe zero
 dvi 2
 lin 2
 loc 50
 ste count
 asp 2
 loe count
 lin 3
 loc 1
 loe zero
 dvi 2
 asp 2
 loe count
 sbi 2
 ret 2
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 2
 cal $divide
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
