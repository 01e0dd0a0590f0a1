; A frame stays on the stack if a link to it may be replaced: by the procedure that holds the link, or by one
; nested in that. The recursion keeps the inner procedures from being inlined.
;
; run: -O4 -a -m i386
; no-remark: frame made static
; run: -IL -m i386
; remark: first.*a link to it goes where it cannot be followed
; remark: second.*a link to it goes where it cannot be followed
 mes 2,4,4
 mes 4,1,'x.p\000'
other
 con 4,0
seen
 con 0

 inp $note
 pro $note,0
 loe seen
 loc 3
 mlu 4
 lol 0
 adu 4
 ste seen
 ret 0
 end

 inp $own
 pro $own,0
 mes 9,8
 lxl 1
 lof -4
 cal $note
 asp 4
 lae other+4
 stl 0
 lxl 1
 lof -4
 cal $note
 asp 4
 lol 4
 zeq *1
 loc 0
 lxl 1
 cal $own
 asp 8
1
 ret 0
 end

 inp $first
 pro $first,4
 mes 9,0
 loc 1
 stl -4
 loc 1
 lxl 0
 cal $own
 asp 8
 ret 0
 end

 inp $inner
 pro $inner,0
 mes 9,8
 lxl 2
 lof -4
 cal $note
 asp 4
 lae other+4
 lxl 1
 lpb
 sti 4
 lol 4
 zeq *1
 loc 0
 lxl 1
 cal $inner
 asp 8
1
 ret 0
 end

 inp $middle
 pro $middle,0
 mes 9,4
 loc 1
 lxl 0
 cal $inner
 asp 8
 lxl 1
 lof -4
 cal $note
 asp 4
 ret 0
 end

 inp $second
 pro $second,4
 mes 9,0
 loc 2
 stl -4
 lxl 0
 cal $middle
 asp 4
 ret 0
 end

 exp $_m_a_i_n
 pro $_m_a_i_n,0
 cal $first
 cal $second
 loe seen
 ret 4
 end
