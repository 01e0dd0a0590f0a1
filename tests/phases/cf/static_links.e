; Static links are loads from the parameters of each frame in turn.
; run: -O0 -m i386
; no-remark: passed through
; in: innermost
; shows: \[parameters\(v0\)\] \+p -4\]
; in: outer
; shows: \$inner\(frame\)
 mes 2,4,4

 pro $innermost,0
 lxl 2
 lof -4
 lxa 2
 loi 4
 adi 4
 lxl 2
 stf -4
 ret 0
 end

 pro $inner,0
 lxl 0
 cal $innermost
 asp 4
 ret 0
 end

 pro $outer,4
 loc 5
 stl -4
 lxl 0
 cal $inner
 asp 4
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 30
 cal $outer
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
