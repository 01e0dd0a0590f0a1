; Assignments and calls whose values nothing reads go; a division that may trap stays.
; run: -LV -m i386
; in: f
; hides: \*
; hides: square
; shows: evaluate\(100 / v[0-9]+\)
; fewer-steps
 mes 2,4,4

 pro $square,0
 mes 3,0,4,0,2
 lol 0
 lol 0
 mli 4
 ret 4
 end

 pro $f,4
 mes 3,0,4,0,2
 mes 3,-4,4,0,2
 lol 0
 loc 3
 mli 4
 stl -4
 lol 0
 cal $square
 asp 4
 lfr 4
 stl -4
 loc 100
 lol 0
 dvi 4
 stl -4
 lol 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $f
 asp 4
 lfr 4
 ret 4
 end
