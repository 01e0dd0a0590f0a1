; A branch that goes one way either way is dropped, but not the trap in its condition.
; run: -BO -m i386
; remark: branch folded
; in: f
; has: dvi 4
; lacks: z(eq|ne)

 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,4,0,1
 loc 8
 lol 0
 dvi 4
 zeq *1
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 loc 1
 cal $show
 asp 4
 loc 0
 cal $f
 asp 4
 loc 2
 cal $show
 asp 4
 loc 0
 ret 4
 end
