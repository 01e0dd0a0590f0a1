; Each way into the join brings its own product, so nothing is multiplied. For size the multiply stays.
; run: -UD -m i386
; remark: folded on each path
; in: f
; has: loc 77
; lacks: ml[iu]
; run: -UD -S -m i386
; no-remark: folded on each path
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 7
 stl -4
 loc 11
 stl -8
 bra *2
1
 loc 5
 stl -4
 loc 13
 stl -8
2
 lol -4
 lol -8
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
