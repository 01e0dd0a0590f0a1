; A tree and a part of it may have one value. The part is kept, and neither is lost.
;
;     f(x, y): z = 0; show(x * y + z); show(x * y - z); return x * y
;     main(): show(f(6, 7))
;
; run: -CS -m powerpc
; in: f
; count: 1 ml[iu] 4
; run: -CS -m i386
; in: f
; count: 1 ml[iu] 4
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 loc 0
 stl -4
 lol 0
 lol 4
 mli 4
 lol -4
 adi 4
 cal $show
 asp 4
 lol 0
 lol 4
 mli 4
 lol -4
 sbi 4
 cal $show
 asp 4
 lol 0
 lol 4
 mli 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 7
 loc 6
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
