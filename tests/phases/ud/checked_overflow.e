; On a machine that checks overflow, x + 1 - 1 must still trap; where ranges rule that out it folds.
; run: -UD -m em22
; remark: overflow ruled out
; in: safe
; lacks: inc|dec|ad[iu]|sb[iu]
; in: f
; has: inc|adi
 mes 2,2,2

 exp $safe
 pro $safe,0
 mes 3,0,2,0,1
 lol 0
 loc 255
 and 2
 loc 1
 adi 2
 loc 1
 sbi 2
 ret 2
 end

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 lol 0
 loc 1
 adi 2
 loc 1
 sbi 2
 ret 2
 end

 exp $main
 pro $main,0
 loc 511
 cal $safe
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 1
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 32767
 cal $f
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
