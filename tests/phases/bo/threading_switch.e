; A switch on a value that each way in has just set is no switch.
; run: -BO -m i386
; remark: jump threaded
; no-remark: switch expanded
; in: f
; lacks: cs[ab]

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
.1
 rom *5,0,1,*3,*4
 lol 0
 zeq *1
 loc 1
 stl -4
 bra *2
1
 loc 7
 stl -4
2
 lol -4
 lae .1
 csa 4
3
 loc 30
 cal $show
 asp 4
4
 loc 40
 cal $show
 asp 4
5
 loc 50
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
