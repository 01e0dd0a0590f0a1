; A recursion that hands a parameter on keeps it constant, unless it assigns to it first.
;
; run: -IL -S -m i386
; remark: same: constant argument passed
; no-remark: changed: constant argument passed
 mes 2,4,4
 inp $same
 pro $same,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 zeq *1
 lol 4
 lol 0
 dec
 cal $same
 asp 8
 lol 4
 cal $show
 asp 4
1
 ret 0
 end

 inp $changed
 pro $changed,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 zeq *1
 inl 4
 lol 4
 lol 0
 dec
 cal $changed
 asp 8
 lol 4
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 50
 loc 3
 cal $same
 asp 8
 loc 50
 loc 3
 cal $changed
 asp 8
 loc 0
 ret 4
 end
