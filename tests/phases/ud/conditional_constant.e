; x stays 1 round the loop, because the branch that would change it is taken only if it is not 1.
; run: -UD -m i386
; remark: branch decided
; in: f
; lacks: loc 77|mli|mlu
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 loc 1
 stl -4
1
 lol -4
 loc 1
 beq *2
 loc 77
 stl -4
2
 del 0
 lol 0
 zgt *1
 lol -4
 lol 0
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
