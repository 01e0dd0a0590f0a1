; An index that is masked cannot reach the slot beyond its array, but can the last element.
;
; run: -IL -s0 -m i386
; remark: local promoted: 4 bytes at -4
; no-remark: local promoted: 4 bytes at -8
 mes 2,4,4
 exp $f
 pro $f,20
 mes 3,0,4,0,1
 loc 1
 stl -4
 loc 2
 stl -8
 loc 7
 lal -20
 lol 0
 loc 3
 and 4
 loc 4
 mli 4
 ads 4
 sti 4
 lol -4
 lol -8
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 7
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
