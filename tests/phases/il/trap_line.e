; A trap in an inlined body, or after it, names the same file and line as before.
;
; run: -IL -LV -m i386
; remark: call inlined: check
; lacks: cal .check
 mes 2,4,4
 mes 4,1,'x.p\000'
.1
 rom 'outer.p\000'
.2
 rom 'inner.p\000'
.3
 rom 0,5

 inp $check
 pro $check,0
 mes 3,0,4,0,1
 fil .2
 lin 70
 lol 0
 lae .3
 rck 4
 ret 4
 end

 exp $main
 pro $main,0
 fil .1
 lin 10
 loc 4
 cal $check
 asp 4
 lfr 4
 loc 3
 adi 4
 lae .3
 rck 4
 ret 4
 end
