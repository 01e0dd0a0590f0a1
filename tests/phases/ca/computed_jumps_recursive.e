; A procedure that may be active twice cannot keep gto's descriptor in static data, so its hot case jump stays a csa.
; run: -RA -a -m i80
; has: csa
; lacks: gto

 mes 2,2,2
 inp $again
 pro $again,4
 mes 3,0,2,0,2
 mes 3,-2,2,0,6
 mes 3,-4,2,0,9
 zrl -4
 loc -1
 stl -2
again_cases
 rom *7,1,5,*1,*2,*7,*3,*4,*5
9
 lol -2
 lae again_cases
 csa 2
1
 lol -4
 loc 7
 xor 2
 stl -4
 bra *8
2
 lol -4
 loc 14
 xor 2
 stl -4
 bra *8
3
 lol -4
 loc 21
 xor 2
 stl -4
 bra *8
4
 lol -4
 loc 28
 xor 2
 stl -4
 bra *8
5
 lol -4
 cal $show
 asp 2
 lol 0
 zeq *8
 lol 0
 dec
 cal $again
 asp 2
 bra *8
7
 inl -4
8
 inl -2
 lol -2
 loc 400
 blt *9
 lol -4
 ret 2
 end

; Cold code, beside which the longer jump is a small price.
 exp $banner
 pro $banner,0
 loc 65
 cal $show
 asp 2
 loc 66
 cal $show
 asp 2
 loc 67
 cal $show
 asp 2
 loc 68
 cal $show
 asp 2
 loc 69
 cal $show
 asp 2
 loc 70
 cal $show
 asp 2
 loc 71
 cal $show
 asp 2
 loc 72
 cal $show
 asp 2
 loc 73
 cal $show
 asp 2
 loc 74
 cal $show
 asp 2
 loc 75
 cal $show
 asp 2
 loc 76
 cal $show
 asp 2
 loc 77
 cal $show
 asp 2
 loc 78
 cal $show
 asp 2
 loc 79
 cal $show
 asp 2
 loc 80
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 cal $banner
 loc 2
 cal $again
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
