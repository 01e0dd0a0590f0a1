; A loop whose body starts with another loop, and ends with that one's exit.
; run: -BO -m i386 -s900
; remark: loop inverted
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
1
 lol 0
 zle *4
 lol 0
 loc 1
 sbi 4
 stl 0
2
 lol 4
 lol 0
 ble *1
 lol 4
 cal $show
 asp 4
 lol 4
 loc 1
 sbi 4
 stl 4
 bra *2
4
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 loc 0
 cal $f
 asp 8
 loc 9
 loc 3
 cal $f
 asp 8
 loc 0
 loc 4
 cal $f
 asp 8
 loc 0
 ret 4
 end
