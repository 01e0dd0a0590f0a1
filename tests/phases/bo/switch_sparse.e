; A csb becomes tests, for size too when it is short. Its labels include the least and the greatest integer.
; run: -BO -m i386
; remark: switch expanded
; in: f
; lacks: cs[ab]
; run: -BO -S -m i386
; remark: switch expanded
; in: f
; lacks: cs[ab]

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
.1
 rom *9,5,-2147483648,*1,0,*2,100,*3,2147483646,*4,2147483647,*4
 lol 0
 lae .1
 csb 4
1
 loc 10
 ret 4
2
 loc 20
 ret 4
3
 loc 30
 ret 4
4
 loc 40
 ret 4
9
 loc 90
 ret 4
 end

 exp $main
 pro $main,0
 loc -2147483648
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -2147483647
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 100
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483645
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483646
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2147483647
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
