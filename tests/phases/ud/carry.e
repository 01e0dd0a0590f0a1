; A sum that could not be proved is checked by its carry. The last call overflows.
; run: -SR -UD -m i386
; remark: sum checked by its carry
; in: f
; lacks: com
; has: trp
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 cal $adduchk
 adu 4
 ret 4
 end

 exp $__M2M_
 pro $__M2M_,0
 loc 0
 loc 0
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 1
 loc -2
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -1
 loc 0
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -1
 loc -1
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
