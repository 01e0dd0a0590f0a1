; What cannot be proved keeps its lines, and the remark says why.
; run: -O0 -m i386
; remark: target: procedure passed through: it is the target of a non-local jump
; remark: uneven: procedure passed through: paths that join differ
; remark: line: procedure passed through: it names the block that holds the line number
; remark: labelled: procedure passed through: data other than a case table
; remark: crowded: procedure passed through: too many values are pending at a branch
; no-remark: main: procedure passed
 mes 2,4,4

 pro $target,0
 mes 11
 loc 1
 ret 4
 end

 pro $uneven,0
 loc 2
 lol 0
 zeq *1
 loc 3
1
 bra *2
2
 ret 4
 end

 pro $line,0
 loe 0
 ret 4
 end

 pro $crowded,0
 loc 1
 dup 4
 dup 8
 dup 16
 dup 32
 dup 64
 dup 128
 dup 8
 zeq *1
1
 asp 256
 ret 4
 end

 pro $labelled,0
.1
 rom *1,0,0,*1
 lae .1
 lof 4
 lae .1
 csa 4
1
 loc 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $target
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $uneven
 asp 4
 lfr 4
 cal $show
 asp 4
 lin 77
 cal $line
 lfr 4
 cal $show
 asp 4
 cal $labelled
 lfr 4
 cal $show
 asp 4
 cal $crowded
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
