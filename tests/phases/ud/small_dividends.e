; Once SR has run, a test sends small dividends to a multiply. The others are still divided, and so is a hash.
; run: -SR -UD -m i386
; remark: small dividends multiplied
; in: f
; has: sru 4
; count: 1 dvi 4
; in: hash
; lacks: sru
; run: -SR -UD -S -m i386
; no-remark: small dividends
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 loc 10
 dvi 4
 ret 4
 end

 exp $hash
 pro $hash,0
 mes 3,0,4,0,1
 lol 0
 loc 69069
 mlu 4
 loc 10
 dvu 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65535
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65536
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -10
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $hash
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
