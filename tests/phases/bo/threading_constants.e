; t = a < b ? 1 : 0; if (t) becomes one branch.
; run: -BO -m i386
; remark: jump threaded
; in: f
; lacks: z(eq|ne)
; fewer-steps
; run: -BO -S -m i386
; in: f
; lacks: z(eq|ne)

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 bge *1
 loc 1
 stl -4
 bra *2
1
 zrl -4
2
 lol -4
 zeq *3
 loc 7
 cal $show
 asp 4
3
 loc 8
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
 loc 0
 ret 4
 end
