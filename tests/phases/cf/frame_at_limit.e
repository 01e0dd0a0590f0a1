; A frame that only just fits 16-bit offsets stays as it is, as one more saved register would take it past them.
; run: -O4 -m powerpc
; remark: tight.*its frame is as large as back ends can address
; no-remark: roomy.*passed through
 mes 2,4,4

 exp $tight
 pro $tight,32720
 lol 0
 stl -32720
 lol -32720
 ret 4
 end

 exp $roomy
 pro $roomy,30000
 lol 0
 stl -30000
 lol -30000
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $tight
 asp 4
 lfr 4
 cal $roomy
 asp 4
 lfr 4
 ret 4
 end
