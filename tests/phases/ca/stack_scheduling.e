; Two pointers have the i386's registers, so the temporary of a swap stays on the stack, where the back end gives it a
; scratch register. It goes to the frame if a call lies between, or if it is read after its block.
;
; run: -RA -m i386
; in: reverse
; count: 4 stl -
; in: calling
; count: 5 stl -
; in: kept
; count: 5 stl -
 mes 2,4,4
row
 con 1,2,3,4,5

 exp $reverse
 pro $reverse,12
 mes 3,0,4,2,9
 mes 3,4,4,2,9
 mes 3,-4,4,0,2
1
 lil 0
 stl -4
 lil 4
 sil 0
 lol -4
 sil 4
 lol 0
 adp 4
 stl 0
 lol 4
 adp -4
 stl 4
 lol 0
 lol 4
 cmp
 zlt *1
 ret 0
 end

 exp $calling
 pro $calling,12
 mes 3,0,4,2,9
 mes 3,4,4,2,9
 mes 3,-4,4,0,2
1
 lil 0
 stl -4
 loc 7
 cal $show
 asp 4
 lil 4
 sil 0
 lol -4
 sil 4
 lol 0
 adp 4
 stl 0
 lol 4
 adp -4
 stl 4
 lol 0
 lol 4
 cmp
 zlt *1
 ret 0
 end

 exp $kept
 pro $kept,12
 mes 3,0,4,2,9
 mes 3,4,4,2,9
 mes 3,-4,4,0,2
1
 lil 0
 stl -4
 lil 4
 sil 0
 lol -4
 sil 4
 lol 0
 adp 4
 stl 0
 lol 4
 adp -4
 stl 4
 lol 0
 lol 4
 cmp
 zlt *1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 lae row+16
 lae row
 cal $reverse
 asp 8
 lae row+12
 lae row
 cal $calling
 asp 8
 lae row+16
 lae row
 cal $kept
 asp 8
 lfr 4
 cal $show
 asp 4
 loe row
 cal $show
 asp 4
 loe row+16
 ret 4
 end
