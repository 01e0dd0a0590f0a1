; Where overflow traps, a signed product is no sequence: it must still trap in the iteration in which it did.
; run: -SR -m em22
; no-remark: strength reduced
 mes 2,2,2

 exp $main
 pro $main,2
 mes 3,-2,2,0,1
 mes 3
 zrl -2
1
 lol -2
 loc 7001
 mli 2
 cal $show
 asp 2
 lol -2
 loc 1
 adu 2
 stl -2
 lol -2
 loc 99
 blt *1
 loc 0
 ret 2
 end 2
