; A member that is known to be in bounds is tested or added in its own word. One that is not keeps the instruction.
; run: -UD -m powerpc
; remark: set test written out
; remark: set changed in one word
; in: add
; lacks: set 16
; in: test
; lacks: inn
; in: any
; has: inn 16
 mes 2,4,4
 exa s
s
 con 1,2,0,-1

 exp $add
 pro $add,0
 mes 3,0,4,0,1
 lae s
 loi 16
 lol 0
 loc 127
 and 4
 set 16
 ior 16
 lae s
 sti 16
 loe s+8
 ret 4
 end

 exp $test
 pro $test,0
 mes 3,0,4,0,1
 lae s
 loi 16
 lol 0
 loc 127
 and 4
 inn 16
 ret 4
 end

 exp $any
 pro $any,0
 mes 3,0,4,0,1
 lae s
 loi 16
 lol 0
 inn 16
 ret 4
 end

 exp $main
 pro $main,0
 loc 70
 cal $add
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $test
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $test
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 33
 cal $test
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 70
 cal $test
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 127
 cal $test
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 33
 cal $any
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
