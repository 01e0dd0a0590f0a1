; A string routine on constants is folded, and one of a fixed size is written out. Not so on a string that is written,
; nor where the two ends of a copy overlap, nor if the library is not ACK's.
;
; run: -UD -m i386 -s900
; remark: constant.*string call folded: strlen
; remark: fixed.*string call written out: memcpy of 9 bytes
; in: constant
; lacks: cal .str
; in: fixed
; lacks: cal .mem
; in: written
; has: cal .strlen
; in: overlapping
; has: cal .memcpy
; run: -UD -m i386 -s900 --freestanding
; no-remark: string call
; run: -UD -m mips -s900
; in: unaligned
; lacks: loi 4|lil|lof|blm
 mes 2,4,4
word
 rom 'word\000'
line
 con 'abcdefghijklmnopqrs\000'
copy
 bss 12,0,1

 exp $constant
 pro $constant,0
 lae word+1
 cal $strlen
 asp 4
 lfr 4
 ret 4
 end

 exp $written
 pro $written,0
 loc 0
 lae line+12
 sti 1
 lae line
 cal $strlen
 asp 4
 lfr 4
 ret 4
 end

 exp $fixed
 pro $fixed,0
 loc 9
 lae line+1
 lae copy
 cal $memcpy
 asp 12
 lfr 4
 lof 5
 ret 4
 end

 exp $overlapping
 pro $overlapping,0
 loc 8
 lae line
 lae line+1
 cal $memcpy
 asp 12
 loe line+4
 ret 4
 end

 exp $unaligned
 pro $unaligned,0
 mes 3,0,4,2,1
 loc 4
 lol 0
 lae copy
 cal $memcpy
 asp 12
 ret 0
 end

 exp $main
 pro $main,0
 lae line+3
 cal $unaligned
 asp 4
 cal $constant
 lfr 4
 cal $written
 lfr 4
 cal $fixed
 lfr 4
 cal $overlapping
 lfr 4
 loe copy
 cal $show
 asp 4
 cal $show
 asp 4
 cal $show
 asp 4
 cal $show
 asp 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
