; A short is extended where it is assigned, and its range then shows that even that is needless.
; With no bound, one extension stays.
; run: -UD -m i386
; remark: variable kept extended
; in: f
; lacks: cii|and
; in: g
; count: 1 cii
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 loc 0
 stl -4
1
 lol -4
 loc 2
 loc 4
 cii
 loc 20000
 bge *2
 lol -4
 loc 2
 loc 4
 cii
 cal $show
 asp 4
 lol -4
 loc 2
 loc 4
 cii
 loc 9000
 adi 4
 loc 65535
 and 4
 stl -4
 bra *1
2
 loc 0
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,-4,4,0,1
 loc 0
 stl -4
1
 lol -4
 loc 2
 loc 4
 cii
 zlt *2
 lol -4
 loc 2
 loc 4
 cii
 cal $show
 asp 4
 lol -4
 loc 2
 loc 4
 cii
 loc 9000
 adi 4
 loc 65535
 and 4
 stl -4
 bra *1
2
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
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
