; A recursive procedure leaves only a few words in each frame, and none where the stack is small.
; run: -SP -m m68020
; in: f
; has: asp 28
; run: -SP -m m68020 --stack=1000
; in: f
; count: 7 asp 4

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
 loc 6
 cal $show
 asp 4
 loc 7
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
