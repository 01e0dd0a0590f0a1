; A test that may trap is not run twice, for a handler would count both.
;
; run: -IL -s900 -m powerpc
; no-remark: early return inlined
 mes 2,4,4
table
 con 1,1,1,1,1
.1
 rom 0,1,4

 inp $handler
 pro $handler,0
 loc 99
 cal $show
 asp 4
 lpi $handler
 sig
 asp 4
 rtt
 end

 exp $walk
 pro $walk,0
 mes 3,0,4,0,1
 lae table
 lol 0
 lae .1
 aar 4
 lae table
 cmp
 zle *1
 lol 0
 dec
 cal $walk
 asp 4
 lol 0
 dec
 cal $walk
 asp 4
 lol 0
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 4
 loc 1
 cal $walk
 asp 4
 loc 0
 ret 4
 end
