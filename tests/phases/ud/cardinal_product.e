; The check of a CARDINAL product goes where ranges prove it, is cheap elsewhere, and traps at the last call.
; run: -UD -m i386
; remark: check dropped
; in: proved
; lacks: cal|trp
; in: by_constant
; lacks: cal
; has: trp
 mes 2,4,4

 exp $proved
 pro $proved,0
 mes 3,0,4,0,1
 lol 0
 loc 255
 and 4
 loc 9
 adu 4
 loc 9
 cal $muluchk
 mlu 4
 ret 4
 end

 exp $by_constant
 pro $by_constant,0
 mes 3,0,4,0,1
 lol 0
 loc 9
 cal $muluchk
 mlu 4
 ret 4
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 cal $muluchk
 mlu 4
 ret 4
 end

 exp $__M2M_
 pro $__M2M_,0
 loc 5
 cal $proved
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $by_constant
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 477218588
 cal $by_constant
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 65535
 loc 65535
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 loc 70000
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 65536
 loc 65536
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
