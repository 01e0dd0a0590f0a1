; A case jump with no label for its value ends the program, even if the trap's handler returns.
;
; run: -O0 -m i386
; run: -O4 -m m68020
 mes 2,4,4

 inp $handler
 pro $handler,0
 lol 0
 cal $show
 asp 4
 lpi $handler
 sig
 asp 4
 rtt
 end

 exp $main
 pro $main,0
.1
 rom 0,5,1,*1,*2
 lpi $handler
 sig
 asp 4
 lin 7
 lol 0
 lae .1
 csa 4
1
 loc 1
 ret 4
2
 loc 2
 ret 4
 end
