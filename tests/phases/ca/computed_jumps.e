; On the 8080 a case jump in a loop is a gto through a table, with values below, between and above the cases. A procedure
; that may be active twice cannot share the descriptor, and keeps its csa.
; run: -RA -a -m i80
; in: once
; has: gto
; has: mes 11
; lacks: csa
; in: again
; has: csa
; lacks: gto
; run: -RA -a -m i86
; lacks: gto

 mes 2,2,2
 inp $once
 pro $once,4
 mes 3,0,2,0,2
 mes 3,-2,2,0,6
 mes 3,-4,2,0,9
 zrl -4
 loc -1
 stl -2
once_cases
 rom *7,1,5,*1,*2,*7,*3,*4,*5
9
 lol -2
 lae once_cases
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
 bra *8
7
 inl -4
8
 inl -2
 lol -2
 loc 4000
 blt *9
 lol -4
 ret 2
 end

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
 loc 8
 blt *9
 lol -4
 ret 2
 end

 exp $main
 pro $main,0
 loc 4
 cal $once
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 2
 cal $again
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
