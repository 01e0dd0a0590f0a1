; Calls that write or print are all made.
;
;     count(x): total = total + x; return total
;     print(x): show(x); return x
;     f(x): return count(x) + count(x) + print(x) + print(x)
;     main(): show(f(3))
;
; run: -CS -m powerpc
; in: f
; no-remark: call reused
; count: 4 cal
 mes 2,4,4
 exa total
total
 con 0

 exp $count
 pro $count,0
 mes 3,0,4,0,1
 loe total
 lol 0
 adi 4
 ste total
 loe total
 ret 4
 end

 exp $print
 pro $print,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 ret 4
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 cal $count
 asp 4
 lfr 4
 lol 0
 cal $count
 asp 4
 lfr 4
 adi 4
 lol 0
 cal $print
 asp 4
 lfr 4
 adi 4
 lol 0
 cal $print
 asp 4
 lfr 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
