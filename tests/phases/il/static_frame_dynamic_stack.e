; A frame stays on the stack if its procedure moves the stack pointer.
;
; run: -IL -s0 -m i386
; remark: outer: frame not made static: its parameters must stay where they are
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
 mes 3,-24,4,2,1
 mes 9,4
 lor 1
 stl -24
 lol 0
 loc -4
 mli 4
 ass 4
 zrl -4
 loc 3
 lxl 0
 cal $walk
 asp 8
 lal -20
 loc 2
 lae .1
 lar 4
 lol -4
 adi 4
 stl -4
 lol -24
 str 1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 8
 cal $outer
 asp 4
 lfr 4
 loc 5
 cal $outer
 asp 4
 lfr 4
 adi 4
 ret 4
 end
