; A `write` that is compiled apart may call an external procedure from inside printf. Such procedures share memory with
; each other, 4 bytes, but not with `report`, which calls the library and takes 4 more.
; run: -RA -m i80
; remark: first: variable made static
; remark: report: variable made static
; has: bss 8,

 mes 2,2,2
 exp $first
 pro $first,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

 exp $second
 pro $second,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

text
 rom "ab"
 inp $report
 pro $report,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 loc 2
 lae text
 loc 1
 cal $write
 asp 6
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

 exp $main
 pro $main,0
 loc 20
 cal $first
 asp 2
 loc 20
 cal $second
 asp 2
 loc 20
 cal $report
 asp 2
 loc 0
 ret 2
 end
