; Once swap is inlined, the locals whose addresses it was given are plain variables.
;
;     main(): a = 1; b = 2; swap(&a, &b); show(a); show(b)
;
; run: -IL -m i386
; remark: local promoted
; in: main
; lacks: lal|lil|sil|loi|sti
; fewer-steps
 mes 2,4,4
 inp $swap
 pro $swap,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lil 0
 stl -4
 lil 4
 sil 0
 lol -4
 sil 4
 ret 0
 end

 exp $main
 pro $main,8
 loc 1
 stl -4
 loc 2
 stl -8
 lal -8
 lal -4
 cal $swap
 asp 8
 lol -4
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 loc 0
 ret 4
 end
