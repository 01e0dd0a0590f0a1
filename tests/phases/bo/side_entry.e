; A cycle with two entries is no loop, and keeps its meaning.
; run: -BO -m i386
; no-remark: loop inverted
; run: -BO -S -m i386
; no-remark: loop inverted

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 zne *2
1
 lol 0
 zle *3
 lol 0
 cal $show
 asp 4
2
 del 0
 bra *1
3
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 loc 3
 cal $f
 asp 8
 loc 1
 loc 3
 cal $f
 asp 8
 loc 1
 loc 0
 cal $f
 asp 8
 loc 0
 ret 4
 end
