; x >= 0 && x < 8 is one unsigned test; x != 3 && x != 5 leaves two gaps, and stays.
; run: -BO -m i386
; remark: : f[,:].*range tests merged
; no-remark: : g[,:].*range tests merged
; in: f
; has: cmu 4

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zlt *1
 lol 0
 loc 8
 bge *1
 lol 0
 cal $show
 asp 4
1
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 loc 3
 beq *1
 lol 0
 loc 5
 beq *1
 lol 0
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc -1
 cal $f
 asp 4
 loc 0
 cal $f
 asp 4
 loc 7
 cal $f
 asp 4
 loc 8
 cal $f
 asp 4
 loc -2147483648
 cal $f
 asp 4
 loc 3
 cal $g
 asp 4
 loc 4
 cal $g
 asp 4
 loc 5
 cal $g
 asp 4
 loc 0
 ret 4
 end
