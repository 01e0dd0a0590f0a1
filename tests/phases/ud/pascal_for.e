; Pascal's for loop ends on an equality. That bounds the index, unless the limit is one too far.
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
 loc 0
 stl -8
 loc 1
 stl -4
1
 lol -8
 lae a
 lol -4
 lae .9
 lar 4
 adi 4
 stl -8
 lol -4
 loc 10
 beq *2
 inl -4
 bra *1
2
 lol -8
 ret 4
 end

 exp $too_far
 pro $too_far,12
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 loc 0
 stl -8
 loc 1
 stl -4
1
 lol -8
 lae a
 lol -4
 lae .9
 lar 4
 adi 4
 stl -8
 lol -4
 loc 11
 beq *2
 inl -4
 bra *1
2
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
 lfr 4
 cal $show
 asp 4
 cal $too_far
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
