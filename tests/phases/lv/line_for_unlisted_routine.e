; A routine of ACK's that is not in the table may read the line, as Pascal's trap does.
; run: -LV -m i386 --linked
; has: lin 3
 mes 2,4,4
name
 rom "t.p"
 exp $main
 pro $main,0
 fil name
 lin 3
 loc 75
 cal $trap
 asp 4
 loc 0
 ret 4
 end
