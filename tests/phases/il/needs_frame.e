; A call stays where the callee takes more arguments than it declares, is given too few, or moves the stack pointer.
;
; run: -IL -s900 -m i386
; remark: sum takes a variable number of arguments
; remark: optional has more parameters than are passed
; remark: grow has an instruction that depends on its frame or stack
; has: cal .sum
; has: cal .optional
; has: cal .grow
 mes 2,4,4
 inp $sum
 pro $sum,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 9,4
 zrl -8
 lal 4
 stl -4
1
 lol -8
 lil -4
 adi 4
 stl -8
 lol -4
 adp 4
 stl -4
 lil -4
 zne *1
 lol -8
 ret 4
 end

 exp $optional
 pro $optional,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 zeq *1
 lol 4
 ret 4
1
 loc 40
 ret 4
 end

 exp $grow
 pro $grow,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lor 1
 stl -4
 lol 0
 ass 4
 lol -4
 str 1
 ret 0
 end

 exp $main
 pro $main,4
 mes 3,-4,4,0,3
 loc 0
 loc 6
 loc 5
 loc 2
 cal $sum
 asp 16
 lfr 4
 cal $show
 asp 4
 zrl -4
1
 loc 0
 cal $optional
 asp 4
 lfr 4
 cal $show
 asp 4
 inl -4
 lol -4
 loc 9
 blt *1
 loc -8
 cal $grow
 asp 4
 loc 0
 ret 4
 end
