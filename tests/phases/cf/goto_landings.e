; The target of Pascal's non-local goto is lifted. `sum` changes before the jump and is read after it, so it leaves its
; register; `n` does not change, and `i` is dead by then. The jump enters its label with no test on the way.
;
; run: -O0 -m i386
; no-remark: hunt: procedure passed through
; remark: misplaced: procedure passed through: a non-local jump may enter it in a way that no front end writes
; in: hunt
; shows: = landing
; run: -O4 -m m68020
; run: -O4 -m i386
; in: hunt
; lacks: mes 11
; count: 0 loc 1$
; run: -O4 -S -m powerpc
 mes 2,4,4

 ina .1
 exp $leave
 pro $leave,0
 lol 4
 loc 4
 bne *1
 lae .1
 lxl 1
 cal $_gto
 asp 8
1
 ret 0
 end

 exp $hunt
 pro $hunt,12
 mes 3,0,4,0,3
 mes 3,-4,4,0,5
 mes 3,-8,4,0,5
 mes 11
.1
 rom *2,-12
 lor 1
 stl -12
 zrl -4
 zrl -8
1
 lol -4
 lol 0
 bge *3
 lol -4
 lol -8
 adi 4
 stl -8
 lol -4
 lxl 0
 cal $leave
 asp 8
 inl -4
 bra *1
2
 lol 0
 cal $show
 asp 4
3
 lol -8
 ret 4
 end

; It saves the stack pointer in another slot than its descriptor names.
 pro $misplaced,8
 mes 11
.2
 rom *1,-4
 lor 1
 stl -8
1
 ret 0
 end

 exp $main
 pro $main,0
 lae .2
 cal $misplaced
 asp 4
 loc 3
 cal $hunt
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 9
 cal $hunt
 asp 4
 lfr 4
 ret 4
 end
