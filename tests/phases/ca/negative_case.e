; The 8080's csa takes a lower bound of -1 for 65535, so `case EOF` would send all other cases to the default.
; run: -O0 -m i80
; in: choose
; has: csa 2
; has: sbu 2
; lacks: rom -1

 mes 2,2,2
 exp $choose
 pro $choose,0
.1
 rom *3,10
 rom -1,*1,1,*2,3,*1,5,*2,7,*1,9,*2,11,*1,13,*2,15,*1,16,*2
 lol 0
 lae .1
 csb 2
1
 loc 1
 cal $show
 asp 2
 ret 0
2
 loc 2
 cal $show
 asp 2
 ret 0
3
 loc 3
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 loc -2
 cal $choose
 asp 2
 loc -1
 cal $choose
 asp 2
 loc 1
 cal $choose
 asp 2
 loc 16
 cal $choose
 asp 2
 loc 17
 cal $choose
 asp 2
 loc 0
 ret 2
 end
