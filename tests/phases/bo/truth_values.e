; The results of an inlined predicate, one a comparison, become branches. A result that is read again stays.
; run: -BO -m i386
; remark: : f[,:].*truth value made a branch
; no-remark: : g[,:].*truth value made a branch
; in: f
; lacks: t(lt|gt|eq|ne|le|ge)

 mes 2,4,4
 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 zlt *1
 lol 0
 lol 4
 cmi 4
 tlt
 stl -4
 bra *2
1
 lol 4
 teq
 stl -4
2
 lol -4
 zeq *3
 loc 1
 cal $show
 asp 4
3
 loc 2
 cal $show
 asp 4
 ret 0
 end

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 cmi 4
 tlt
 stl -4
 lol -4
 zeq *1
 loc 1
 cal $show
 asp 4
1
 lol -4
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
 loc -1
 cal $f
 asp 8
 loc 1
 loc -1
 cal $f
 asp 8
 loc 2
 loc 1
 cal $g
 asp 8
 loc 1
 loc 2
 cal $g
 asp 8
 loc 0
 ret 4
 end
