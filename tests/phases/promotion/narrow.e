; A byte in the frame becomes a variable that is masked or extended. So does a char parameter.
;
; run: -IL -s0 -m i386
; remark: local promoted: 1 bytes at -1
; remark: local promoted: 2 bytes at -4
; remark: local promoted: 1 bytes at 0
; in: f
; lacks: sti
 mes 2,4,4
 inp $f
 pro $f,4
 mes 9,8
 mes 3,4,4,0,1
 lol 0
 lal 0
 sti 1
1
 lal 0
 loi 1
 loc 100
 adi 4
 dup 4
 lal -1
 sti 1
 loc 300
 mli 4
 lal -4
 sti 2
 lal -1
 loi 1
 cal $show
 asp 4
 lal -4
 loi 2
 loc 2
 loc 4
 cii
 cal $show
 asp 4
 lal -4
 loi 2
 loc 2
 loc 4
 cii
 cal $show
 asp 4
 lal -4
 loi 2
 cal $show
 asp 4
 del 4
 lol 4
 zgt *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 loc 456
 cal $f
 asp 8
 loc 2
 loc -3
 cal $f
 asp 8
 loc 1
 loc 20
 cal $f
 asp 8
 loc 0
 ret 4
 end
