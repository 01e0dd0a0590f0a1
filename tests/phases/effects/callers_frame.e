; By the dynamic chain a callee reads and writes its caller's locals and parameters, and what waits above them.
;
; run: -O4 -m i386
; run: -O4 -a -m m68020
; no-remark: call inlined|local promoted
 mes 2,4,4

 inp $meddle
 pro $meddle,0
 lxl 0
 dch
 lof -4
 lor 0
 dch
 lpb
 stf 4
 lxl 0
 dch
 lpb
 loi 4
 lxl 0
 dch
 stf -4
 ret 0
 end

 inp $f
 pro $f,4
 loc 3
 stl -4
 cal $meddle
 lol -4
 loc 9
 stl -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 loc 2
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
