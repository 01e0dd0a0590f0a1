; A signed quotient says nothing of an unsigned remainder.
;
;     f(n, base): return n / base + umod(n, base)
;     main(): show(f(-47, 10))
;
; run: -CS -m powerpc
; in: f
; no-remark: remainder taken
; has: rmu 4
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 dvi 4
 lol 0
 lol 4
 rmu 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 10
 loc -47
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
