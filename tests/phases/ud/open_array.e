; In a loop, elements of a word or a byte are read directly; any other size still takes los.
; run: -UD -m i386
; remark: usual size tried first
; in: f
; has: loi 1
; count: 1 los 4
 mes 2,4,4
 exa a
a
 con 70001,2,3

 exp $f
 pro $f,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,0,4,0,1
 loc 0
 stl -4
 loc 0
 stl -8
1
 lol -8
 lae a
 lol -4
 lol 0
 mli 4
 ads 4
 lol 0
 los 4
 adi 4
 stl -8
 inl -4
 lol -4
 loc 3
 blt *1
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 loc 4
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
