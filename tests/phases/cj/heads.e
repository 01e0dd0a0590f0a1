; What both sides start with goes before the branch, unless it changes the condition.
; run: -CJ -S -m i386
; remark: : f[,:].*heads merged
; no-remark: : (g|h)[,:].*heads merged
; in: f
; count: 1 loc 77

 mes 2,4,4
 exa x
x
 bss 4,0,1

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loc 77
 cal $show
 asp 4
 loc 1
 cal $show
 asp 4
 ret 0
1
 loc 77
 cal $show
 asp 4
 zre x
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 inl 0
 lol 0
 cal $show
 asp 4
 ret 0
1
 inl 0
 lol 0
 ste x
 ret 0
 end

 exp $h
 pro $h,0
 loe x
 zeq *1
 ine x
 loc 1
 cal $show
 asp 4
 ret 0
1
 ine x
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 loc 0
 cal $f
 asp 4
 cal $h
 loc -1
 cal $g
 asp 4
 loc 0
 cal $g
 asp 4
 loe x
 cal $show
 asp 4
 loc 0
 ret 4
 end
