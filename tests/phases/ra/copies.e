; A copy whose source dies is coalesced. One whose source is still needed after the copy changes is not.
; run: -RA -m i386
; remark: dies.*copy coalesced
; no-remark: lives.*copy coalesced

 mes 2,4,4
 exp $dies
 pro $dies,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,0,4,0,1
 lol 0
 loc 3
 xor 4
 stl -4
 lol -4
 cal $show
 asp 4
 lol -4
 stl -8
1
 del -8
 lol -8
 cal $show
 asp 4
 lol -8
 zgt *1
 ret 0
 end

 exp $lives
 pro $lives,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,0,4,0,1
 lol 0
 loc 3
 xor 4
 stl -4
 lol -4
 stl -8
1
 del -8
 lol -8
 cal $show
 asp 4
 lol -8
 zgt *1
 lol -4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $dies
 asp 4
 loc 1
 cal $lives
 asp 4
 loc 0
 ret 4
 end
