; For size, returns share one ret, with the result on the stack and in no variable. For time, only a rare one does.
; run: -RA -S -m powerpc
; in: sign
; count: 1 ret 4
; remark: result returned directly
; run: -RA -m powerpc
; in: sign
; count: 2 ret 4

 mes 2,4,4
 exp $sign
 pro $sign,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 lol 0
 zge *1
 loc -1
 stl -4
 bra *3
1
 lol 0
 loc 9
 bgt *2
 loc 0
 stl -4
 bra *3
2
 loc 1
 stl -4
3
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc -6
 cal $sign
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $sign
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 40
 cal $sign
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
