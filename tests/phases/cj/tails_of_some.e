; Three arms share one call, and two of them another.
; run: -CJ -S -m i386
; in: f
; count: 1 loc 77
; count: 1 loc 66

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 lol 0
 zgt *2
 lol 0
 cal $show
 asp 4
 loc 66
 cal $show
 asp 4
 loc 77
 cal $show
 asp 4
 bra *3
1
 loc 77
 cal $show
 asp 4
 bra *3
2
 zrl 0
 loc 66
 cal $show
 asp 4
 loc 77
 cal $show
 asp 4
3
 lol 0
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
 loc -1
 cal $f
 asp 4
 loc 0
 ret 4
 end
