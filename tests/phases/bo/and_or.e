; Pascal's (a > 0) and ((b = 0) or (a < b)) becomes three branches. Beside a comparison, only bit 0 of a word counts.
; run: -BO -m i386
; remark: condition split
; in: f
; lacks: and|ior|t(gt|eq|lt)
; in: g
; lacks: tgt

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 tgt
 lol 4
 teq
 lol 0
 lol 4
 cmi 4
 tlt
 ior 4
 and 4
 zeq *1
 loc 1
 cal $show
 asp 4
1
 loc 2
 cal $show
 asp 4
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 tgt
 lol 4
 and 4
 zeq *1
 loc 3
 cal $show
 asp 4
1
 loc 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 loc 0
 cal $f
 asp 8
 loc 0
 loc 1
 cal $f
 asp 8
 loc 2
 loc 1
 cal $f
 asp 8
 loc 1
 loc 2
 cal $f
 asp 8
 loc 1
 loc 1
 cal $g
 asp 8
 loc 2
 loc 1
 cal $g
 asp 8
 loc 1
 loc 0
 cal $g
 asp 8
 loc 0
 ret 4
 end
