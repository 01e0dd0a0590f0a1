; Both sides of the branch pop anyway, and take the first call's argument along.
; run: -SP -m i386
; in: f
; count: 2 asp
; count: 2 asp 8

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loc 1
 cal $show
 asp 4
 lol 0
 zeq *1
 loc 2
 cal $show
 asp 4
 ret 0
1
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
