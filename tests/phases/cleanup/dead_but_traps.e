; A dead value that may trap is still evaluated, but only as far as the trap; a call only loses its result.
;
;     noisy(): show(1); return 2
;     f(x, y): s = noisy(); t = (x / y) * x; show(3)
;     main(): f(1, 1); f(1, 0)
;
; run: -LV -m i386
; in: f
; has: dvi 4
; lacks: ml[iu] 4
; has: cal .noisy
; lacks: lfr
 mes 2,4,4

 exp $noisy
 pro $noisy,0
 loc 1
 cal $show
 asp 4
 loc 2
 ret 4
 end

 exp $f
 pro $f,8
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 cal $noisy
 lfr 4
 stl -4
 lol 0
 lol 4
 dvi 4
 lol 0
 mli 4
 stl -8
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 loc 1
 cal $f
 asp 8
 loc 0
 loc 1
 cal $f
 asp 8
 loc 0
 ret 4
 end
