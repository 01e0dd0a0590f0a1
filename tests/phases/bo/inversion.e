; while (n > 0) gets a guard, and then takes one branch a turn. For size there is still one test.
; run: -BO -m i386 -s900
; remark: loop inverted
; in: f
; lacks: bra
; fewer-steps
; run: -BO -S -m i386
; no-remark: loop inverted
; in: f
; count: 1 z(le|gt)

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
1
 lol 0
 zle *2
 lol 0
 cal $show
 asp 4
 lol 0
 loc 1
 sbi 4
 stl 0
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 5
 cal $f
 asp 4
 loc 0
 ret 4
 end
