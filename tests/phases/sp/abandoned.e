; Where a return clears the stack, calls outside loops need no pop, though the arms leave different amounts.
; run: -SP -m m68020
; in: f
; lacks: asp
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 1
 cal $show
 asp 4
 loc 4
 cal $show
 asp 4
1
 lol 0
 zlt *2
 loc 2
 cal $show
 asp 4
2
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
 loc -1
 cal $f
 asp 4
 loc 0
 ret 4
 end
