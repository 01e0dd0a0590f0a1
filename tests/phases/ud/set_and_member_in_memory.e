; Both the set and the member are loads, which a handler may change: each is still read once, and rightly.
; run: -UD -m i386
; remark: set test written out
; lacks: inn
 mes 2,4,4
 exa s
s
 con 0,2,0,0,0,0,0,0
 exa m
m
 con 33U1,0U1,0U1,0U1,34U1

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lae s
 loi 32
 lol 0
 loi 1
 inn 32
 ret 4
 end

 exp $main
 pro $main,0
 lae m
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 lae m+4
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
