; lni becomes the line that it leads to where that is known, and a dropped byte is a probe.
; run: -O0 -m i386
; in: main
; shows: line 8
; shows: opaque lni
; shows: probe\(&name\)
 mes 2,4,4
name
 rom 'lines\000'

 pro $far,0
 lin 40
 ret 0
 end

 exp $main
 pro $main,0
 fil name
 lin 7
 lni
 lae name
 dup 4
 loi 1
 asp 4
 asp 4
 cal $far
 lni
 loc 1
 trp
 loc 0
 ret 4
 end
