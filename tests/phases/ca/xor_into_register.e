; After `x = y ^ z` in one step, the 68020 would take the condition codes of x for those of y.
; run: -SP -m m68020
; in: mixed
; has: ciu
; in: summed
; lacks: ciu
; run: -SP -m i386
; in: mixed
; lacks: ciu

 mes 2,4,4

 exp $mixed
 pro $mixed,4
 mes 3,0,4,0,9
 mes 3,-4,4,0,9
 lol 0
 loc -70000
 xor 4
 stl -4
 lol 0
 zlt *1
 lol -4
 lol -4
 mli 4
 ret 4
1
 lol -4
 ret 4
 end

 exp $summed
 pro $summed,4
 mes 3,0,4,0,9
 mes 3,-4,4,0,9
 lol 0
 loc -70000
 ior 4
 stl -4
 lol 0
 zlt *1
 lol -4
 lol -4
 mli 4
 ret 4
1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $mixed
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 3
 cal $summed
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
