; x & 1 is never 2 or 3, and never takes the default.
; run: -UD -m i386
; remark: impossible cases dropped
; in: f
; has: loc 11
; lacks: loc (12|13|14)
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,0,4,0,1
.1
 rom *5,0,3,*1,*2,*3,*4
 lol 0
 loc 1
 and 4
 lae .1
 csa 4
1
 loc 10
 ret 4
2
 loc 11
 ret 4
3
 loc 12
 ret 4
4
 loc 13
 ret 4
5
 loc 14
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 3
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
