; Variables that are read after the join are not temporaries.
; run: -CJ -S -m i386
; no-remark: tails merged|statement sunk|heads merged

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 0
 zeq *1
 lol 0
 loc 77
 adi 4
 stl 4
 bra *2
1
 lol 0
 loc 77
 adi 4
 stl 8
2
 lol 4
 cal $show
 asp 4
 lol 8
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 loc 1
 loc 0
 cal $f
 asp 12
 loc 2
 loc 1
 loc 1
 cal $f
 asp 12
 loc 0
 ret 4
 end
