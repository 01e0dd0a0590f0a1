; Three results share one return where its exit sequence is long, and not where it is short.
; run: -CJ -S -m powerpc
; remark: returns shared
; in: f
; count: 1 ret 4
; run: -CJ -S -m i386
; no-remark: returns shared

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 lol 0
 zgt *2
 loc 5
 ret 4
1
 lol 0
 ngi 4
 ret 4
2
 loc 7
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
