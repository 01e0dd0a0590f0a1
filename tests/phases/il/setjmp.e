; A procedure that calls setjmp keeps its frame, but takes in what it calls.
;
; run: -IL -m i386
; has: cal .guarded
; lacks: pro .leave
 mes 2,4,4
place
 bss 128,0,1

 inp $leave
 pro $leave,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 lae place
 cal $longjmp
 asp 8
 ret 0
 end

 inp $guarded
 pro $guarded,0
 mes 11
.1
 rom *1
 lae .1
 loi 4
 loc 0
 lae place
 cal $__setjmp
1
 asp 12
 lfr 4
 dup 4
 cal $show
 asp 4
 zne *2
 loc 3
 loc 0
 cal $leave
 asp 8
2
 ret 0
 end

 exp $main
 pro $main,0
 cal $guarded
 loc 0
 ret 4
 end
