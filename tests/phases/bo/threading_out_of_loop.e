; Setting the flag of while (!done) leaves the loop at once.
; run: -BO -m i386
; remark: jump threaded
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 zrl -4
1
 lol -4
 zne *3
 lol 0
 cal $show
 asp 4
 lol 0
 loc 1
 sbi 4
 stl 0
 lol 0
 zgt *1
 loc 1
 stl -4
 bra *1
3
 ret 0
 end

 exp $main
 pro $main,0
 loc 4
 cal $f
 asp 4
 loc 0
 ret 4
 end
