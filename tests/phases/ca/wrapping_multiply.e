; The 8080's mli is wrong when the product wraps, so a multiply that may wrap is mlu.
; run: -UD -S -m i80
; in: f
; has: mlu 2
; lacks: mli

 mes 2,2,2
 exp $f
 pro $f,0
 mes 3,0,2,0,1
 lol 0
 loc 31421
 mlu 2
 ret 2
 end

 exp $main
 pro $main,0
 loc 999
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
