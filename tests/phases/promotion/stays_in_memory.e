; A slot stays where a byte of its word is written, where an index may reach it, and where an address escapes.
;
; run: -IL -s0 -m i386
; no-remark: local promoted
 mes 2,4,4
 exa saved
saved
 con 0

 exp $bytes
 pro $bytes,4
 loc 16843009
 stl -4
 loc 2
 lal -3
 sti 1
 lol -4
 loc 255
 and 4
 ret 4
 end

 exp $indexed
 pro $indexed,8
 mes 3,0,4,0,1
 loc 1
 stl -4
 loc 2
 lal -8
 lol 0
 ads 4
 sti 4
 lol -4
 ret 4
 end

 exp $escapes
 pro $escapes,8
 loc 1
 stl -4
 lal -8
 ste saved
 loc 3
 loe saved
 stf 4
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 cal $bytes
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $indexed
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $escapes
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
