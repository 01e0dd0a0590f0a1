; An outer procedure that calls itself needs a frame for each run.
;
; run: -IL -s0 -m i386
; remark: frame not made static: the procedure may be entered twice
 mes 2,4,4
 mes 4,1,'x.p\000'
.1
 rom 1,3,4

 inp $walk
 pro $walk,0
 mes 3,4,4,0,1
 mes 9,8
 lol 4
 zeq *1
 lxl 1
 lof -4
 lxa 1
 loi 4
 adi 4
 lxl 1
 stf -4
 lol 4
 dec
 lxl 1
 cal $walk
 asp 8
 lxl 1
 lof -4
 lxl 1
 adp -20
 lol 4
 lae .1
 sar 4
1
 ret 0
 end

 exp $outer
 pro $outer,24
 mes 3,-24,4,0,1
 mes 9,4
 zrl -4
 zrl -24
 loc 3
 lxl 0
 cal $walk
 asp 8
 lol 0
 zeq *1
 lol 0
 dec
 cal $outer
 asp 4
 lfr 4
 stl -24
1
 lol -24
 lol -4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $outer
 asp 4
 lfr 4
 ret 4
 end
