; After RA, the end of a loop is copied into the arm that would jump to it; never before RA, and never for size.
; run: -RA -BO -m m68020 -s900
; remark: tail copied
; in: f
; count: 2 sbi
; run: -BO -RA -m m68020 -s900
; no-remark: tail copied
; run: -RA -BO -S -m m68020
; no-remark: tail copied

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
1
 lol 0
 loc 1
 and 4
 zeq *2
 lol 0
 cal $show
 asp 4
 bra *3
2
 loc 0
 cal $show
 asp 4
3
 del 0
 lol 0
 zgt *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 20
 cal $f
 asp 4
 loc 0
 ret 4
 end
