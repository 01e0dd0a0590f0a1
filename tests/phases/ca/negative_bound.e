; The PowerPC's back end is wrong about an unsigned comparison with a small negative constant. Others are not.
; run: -O0 -m powerpc
; in: f
; has: com 4
; run: -O0 -m i386
; in: f
; lacks: com 4

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 loc -5
 cmu 4
 zlt *1
 loc 1
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc -6
 cal $show
 asp 4
 loc -6
 cal $f
 asp 4
 loc -5
 cal $show
 asp 4
 loc -5
 cal $f
 asp 4
 loc -4
 cal $show
 asp 4
 loc -4
 cal $f
 asp 4
 loc 70000
 cal $show
 asp 4
 loc 70000
 cal $f
 asp 4
 loc 0
 ret 4
 end
