; The call in the loop is worth its space and the one after it is not. With no budget, neither is inlined, and
; several runs of IL share one budget.
;
;     main(): for (i = 0; i < 9; i++) report(i); report(20)
;
; run: -IL -s200 -m i386
; remark: report is called often
; remark: report is too large for how often
; in: main
; count: 1 cal .report
; run: -IL -s0 -m i386
; remark: report is larger than the program may still grow
; in: main
; count: 2 cal .report
; run: -IL -S -m i386
; in: main
; count: 2 cal .report
; run: -IL -IL -IL -IL -s20 -m i386
; in: main
; count: 2 cal .report
 mes 2,4,4
 exp $report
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
 lol 0
 loc 9
 and 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 zrl -4
1
 lol -4
 cal $report
 asp 4
 inl -4
 lol -4
 loc 9
 blt *1
 loc 20
 cal $report
 asp 4
 loc 0
 ret 4
 end
