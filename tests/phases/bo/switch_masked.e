; A switch on x & 3 with all four labels needs three tests and no default.
; run: -BO -m i386
; in: f
; lacks: loc 90
; count: 1 and 4

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
.1
 rom *9,0,3,*1,*2,*3,*4
 lol 0
 loc 3
 and 4
 lae .1
 csa 4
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
 loc -1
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
 loc 5
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 6
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
