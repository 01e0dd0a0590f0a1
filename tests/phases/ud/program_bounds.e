; A global that is only given small values, a parameter whose callers all pass them, and a small result need no check.
; A global whose address is taken does, and so does the parameter of a procedure that others may call.
; run: -UD -m i386
; in: small_global
; lacks: trp
; in: inner
; lacks: trp
; in: small_result
; lacks: trp
; in: lent_global
; has: trp
; in: outer
; has: trp
 mes 2,4,4
.1
 rom 0,9
small
 con 0
lent
 con 0
 exa pointer
pointer
 con 0

 exp $poke
 pro $poke,0
 mes 3,0,4,0,1
 lol 0
 loc 7
 and 4
 ste small
 loc 1
 ste lent
 lae lent
 ste pointer
 loc 99
 loe pointer
 sti 4
 lol 0
 loc 3
 and 4
 ret 4
 end

 exp $small_global
 pro $small_global,0
 loe small
 lae .1
 rck 4
 ret 4
 end

 inp $inner
 pro $inner,0
 mes 3,0,4,0,1
 lol 0
 lae .1
 rck 4
 ret 4
 end

 exp $outer
 pro $outer,0
 mes 3,0,4,0,1
 lol 0
 lae .1
 rck 4
 ret 4
 end

 exp $small_result
 pro $small_result,0
 loc 6
 cal $poke
 asp 4
 lfr 4
 lae .1
 rck 4
 ret 4
 end

 exp $lent_global
 pro $lent_global,0
 loe lent
 lae .1
 rck 4
 ret 4
 end

 exp $__M2M_
 pro $__M2M_,0
 loc 13
 cal $poke
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $small_global
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $inner
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $inner
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $outer
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $outer
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $small_result
 lfr 4
 cal $show
 asp 4
 cal $lent_global
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
