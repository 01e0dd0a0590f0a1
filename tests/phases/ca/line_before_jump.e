; em_opt2 drops a lin that stands right before a jump, though the trap after the jump reports it.
; run: -O0 -m em22
; in: f
; has: asp 2

 mes 2,2,2
name
 rom "t.p\000"

 exp $f
 pro $f,0
 mes 3,0,2,0,1
 fil name
 lol 0
 zeq *1
 lin 3
 bra *2
1
 lin 7
2
 loc 1
 trp
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 2
 loc 0
 ret 2
 end
