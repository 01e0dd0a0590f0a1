; After a < b, the test b >= a is known, and after its failure it is not.
; run: -BO -m i386
; remark: jump threaded
; fewer-steps

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 bge *1
 loc 1
 cal $show
 asp 4
1
 lol 4
 lol 0
 blt *2
 loc 2
 cal $show
 asp 4
2
 loc 3
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 loc 1
 cal $f
 asp 8
 loc 1
 loc 2
 cal $f
 asp 8
 loc 2
 loc 2
 cal $f
 asp 8
 loc 0
 ret 4
 end
