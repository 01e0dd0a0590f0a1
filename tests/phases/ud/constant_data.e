; A rom, and a static that nothing writes, are constants. One that is written, or whose address escapes, is not.
; run: -UD -m i386
; remark: constant loaded
; in: f
; has: loc 27
; lacks: loe
; in: g
; count: 2 loe
 mes 2,4,4
table
 rom 10,20
quiet
 con 7
written
 con 8
lent
 con 9

 exp $f
 pro $f,0
 loe table+4
 loe quiet
 adi 4
 ret 4
 end

 exp $poke
 pro $poke,0
 mes 3,0,4,0,1
 loc 1
 ste written
 loc 2
 sil 0
 loc 0
 ret 4
 end

 exp $g
 pro $g,0
 loe written
 loe lent
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
 lfr 4
 cal $show
 asp 4
 lae lent
 cal $poke
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $g
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
