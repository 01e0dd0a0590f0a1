; Three arms make one call with different first arguments, and come to share it. Not for time, and not where an
; argument may trap.
; run: -CJ -S -m m68020
; remark: : f[,:].*operands unified
; in: f
; count: 1 cal \$g
; run: -CJ -m m68020
; no-remark: operands unified
; run: -CJ -S -m i386
; no-remark: : h[,:].*operands unified

 mes 2,4,4
 exp $g
 pro $g,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 adi 4
 cal $show
 asp 4
 ret 0
 end

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 lol 0
 zgt *2
 loc 7777
 loc 1
 cal $g
 asp 8
 bra *3
1
 loc 7777
 loc 2
 cal $g
 asp 8
 bra *3
2
 loc 7777
 loc 3
 cal $g
 asp 8
3
 loc 9
 cal $show
 asp 4
 ret 0
 end

 exp $h
 pro $h,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 loc 8
 lol 0
 dvi 4
 loc 1
 cal $g
 asp 8
 bra *2
1
 loc 8
 lol 0
 dvi 4
 loc 2
 cal $g
 asp 8
2
 loc 9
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
 loc -2
 cal $h
 asp 4
 loc 0
 cal $h
 asp 4
 loc 0
 ret 4
 end
