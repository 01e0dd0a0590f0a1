; A sum that overflows while the trap is masked does not trap later, nor stand in for the same sum once it is not.
;
; run: -O4 -m em22
; in: main
; count: 2 adi 2
 mes 2,2,2
big
 con 32767

 exp $main
 pro $main,6
 mes 3,-2,2,0,3
 mes 3,-4,2,0,3
 mes 3,-6,2,0,3
 loe big
 lol 0
 adu 2
 stl -2
 lim
 stl -6
 lin 1
 loc 8
 sim
 lol -2
 lol -2
 adi 2
 stl -4
 lol -6
 sim
 lol -4
 cal $show
 asp 2
 lin 2
 lol -2
 lol -2
 adi 2
 ret 2
 end
