; A callee that looks beyond its arguments finds what the caller put on the stack at run time, so its call stays.
;
; run: -IL -s900 -m i386
; remark: peek may reach the caller's stack
 mes 2,4,4
 inp $peek
 pro $peek,0
 mes 9,4
 lal 0
 lol 0
 ads 4
 loi 4
 ret 4
 end

 exp $grow
 pro $grow,8
 mes 3,0,4,0,1
 mes 3,-4,4,2,1
 mes 3,-8,4,0,1
 lor 1
 stl -4
 lol 0
 ass 4
 lor 1
 stl -8
 loc 7
 sil -8
 loc 4
 cal $peek
 asp 4
 lfr 4
 stl -8
 lol -4
 str 1
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 loc -4
 cal $grow
 asp 4
 lfr 4
 ret 4
 end
