; for (i = 0; i < 4; i++) is known to run, so it needs no guard, for size either.
; run: -BO -m i386
; remark: loop inverted
; in: f
; lacks: bra
; count: 1 loc 4
; run: -BO -S -m i386
; remark: loop inverted
; in: f
; lacks: bra
; count: 1 loc 4

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 zrl -4
1
 lol -4
 loc 4
 bge *2
 lol -4
 cal $show
 asp 4
 inl -4
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 cal $f
 loc 0
 ret 4
 end
