; C's strings are in rom, but old programs change them, and on most machines they can. One that is only read is
; still constant. The interpreter would refuse the stores, so these procedures do not run.
;
; run: -UD -m i386
; in: stored
; has: loi 1
; in: passed
; has: loi 1
; in: only_read
; lacks: loi 1
 mes 2,4,4
.1
 rom 'abc\000'
.2
 rom 'def\000'
.3
 rom 'ghi\000'

 exp $store
 pro $store,0
 loc 120
 lae .1+1
 sti 1
 ret 0
 end

 exp $stored
 pro $stored,0
 lae .1+1
 loi 1
 ret 4
 end

 exp $passed
 pro $passed,0
 lae .3
 lae .2
 cal $strtok
 asp 8
 lae .2+1
 loi 1
 ret 4
 end

.4
 rom 'jkl\000'
 exp $only_read
 pro $only_read,0
 lae .4+1
 loi 1
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 ret 4
 end
