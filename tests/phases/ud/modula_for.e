; Modula-2's FOR loop counts its trips in a second variable. That bounds the index, unless the limit is one too far.
; run: -UD -m powerpc
; in: f
; lacks: trp|lar|aar
; in: too_far
; has: trp
 mes 2,4,4
 exa a
a
 con 1,2,3,4,5,6,7,8,9,10
.9
 rom 1,9,4

 exp $f
 pro $f,12
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,0,4,0,1
 loc 0
 stl -8
 lol 0
 loc 1
 blt *2
 lol 0
 loc 10
 bgt *2
 lol 0
 stl -4
 loc 10
 lol -4
 sbu 4
 stl -12
1
 lol -8
 lae a
 lol -4
 lae .9
 lar 4
 adi 4
 stl -8
 lol -12
 zeq *2
 lol -12
 loc 1
 sbu 4
 stl -12
 loc 1
 lol -4
 adu 4
 stl -4
 bra *1
2
 lol -8
 ret 4
 end

 exp $too_far
 pro $too_far,12
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,0,4,0,1
 loc 0
 stl -8
 lol 0
 loc 1
 blt *2
 lol 0
 loc 11
 bgt *2
 lol 0
 stl -4
 loc 11
 lol -4
 sbu 4
 stl -12
1
 lol -8
 lae a
 lol -4
 lae .9
 lar 4
 adi 4
 stl -8
 lol -12
 zeq *2
 lol -12
 loc 1
 sbu 4
 stl -12
 loc 1
 lol -4
 adu 4
 stl -4
 bra *1
2
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $too_far
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 10
 cal $too_far
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
