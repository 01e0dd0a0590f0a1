; Below 100 and not negative, a value needs neither mask nor extension. Below 200 it needs the extension.
; run: -UD -m i386
; remark: mask dropped
; remark: extension dropped
; in: f
; lacks: and|cii
; in: g
; has: cii
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 lol 0
 loc 100
 bge *1
 lol 0
 loc 255
 and 4
 lol 0
 loc 1
 loc 4
 cii
 xor 4
 lol 0
 adi 4
 ret 4
1
 loc 0
 ret 4
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 lol 0
 loc 200
 bge *1
 lol 0
 loc 255
 and 4
 lol 0
 loc 1
 loc 4
 cii
 xor 4
 lol 0
 adi 4
 ret 4
1
 loc 0
 ret 4
 end

 exp $main
 pro $main,0
 loc -1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 99
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 199
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 300
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 99
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 199
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 300
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
