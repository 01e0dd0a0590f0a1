; A result or an argument that nothing reads is not removed if it may trap.
;
; run: -IL -S -m i386
; no-remark: unused (result|parameters) removed
; count: 2 dvi 4
 mes 2,4,4
 exa zero
zero
 con 0

 inp $report
 pro $report,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 loc 100
 lol 0
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 loc 1
 cal $report
 asp 8
 loc 0
 loc 2
 cal $report
 asp 8
 loc 0
 loc 3
 cal $report
 asp 8
 loc 1
 loe zero
 dvi 4
 loc 4
 cal $report
 asp 8
 loc 0
 ret 4
 end
