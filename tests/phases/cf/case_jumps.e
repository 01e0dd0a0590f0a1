; Case jumps become switches, also with a value pending; a label of 0 traps.
; run: -O0 -m i386
; no-remark: passed through
; in: dense
; shows: switch \(v0\) -1: b[0-9]+, 1: b[0-9]+, else
; shows: trap 20
; in: sparse
; shows: switch \(v0\) 7: b[0-9]+, 900: b[0-9]+, else
 mes 2,4,4

 pro $dense,0
 mes 3,0,4,0,1
.1
 rom 0,-1,2,*1,0,*2
 loc 100
 lol 0
 lae .1
 csa 4
1
 inc
2
 inc
 ret 4
 end

 pro $sparse,0
 mes 3,0,4,0,1
.2
 rom *3,2,900,*1,7,*2
 lol 0
 lae .2
 csb 4
1
 loc 1
 ret 4
2
 loc 2
 ret 4
3
 loc 3
 ret 4
 end

 exp $main
 pro $main,0
 loc 900
 cal $sparse
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $sparse
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 8
 cal $sparse
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -1
 cal $dense
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $dense
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $dense
 asp 4
 lfr 4
 ret 4
 end
