; A csa becomes a tree for time. For size, its table is smaller than the tests. mcg has no tables.
; run: -BO -m i386 -s900
; remark: switch expanded
; in: f
; lacks: cs[ab]
; run: -BO -S -m powerpc
; remark: switch not expanded
; in: f
; has: csa
; run: -BO -m mips
; lacks: cs[ab]
; run: -BO -S -m mips
; lacks: cs[ab]

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
.1
 rom *9,-1,15,*1,*2,*2,*9,*3,*4,*1,*3,*2,*4,*1,*2,*3,*4,*2,*1
 lol 0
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
 pro $main,4
 mes 3,-4,4,0,1
 loc -3
 stl -4
1
 lol -4
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 inl -4
 lol -4
 loc 17
 blt *1
 loc 0
 ret 4
 end
