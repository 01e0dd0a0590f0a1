; A recursive procedure leaves at most four words in each frame.
; run: -SP -m m68020
; in: f
; has: asp 20

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loc 1
 cal $show
 asp 4
 loc 2
 cal $show
 asp 4
 loc 3
 cal $show
 asp 4
 loc 4
 cal $show
 asp 4
 loc 5
 cal $show
 asp 4
 lol 0
 zeq *1
 loc 0
 cal $f
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
