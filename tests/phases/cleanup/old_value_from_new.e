; while (*p++) reads behind the new pointer.
;
;     f(p):
;         while (word[p++]) ;
;         return word[p]
;     main(): show(f(a))
;
; run: -LV -m i386
; in: f
; remark: old value derived from the new
; hides: v[0-9]+ = v[0-9]+$
 mes 2,4,4
 exa a
a
 con 1,2,0,7

 exp $f
 pro $f,0
 mes 3,0,4,0,1
1
 lol 0
 dup 4
 adp 4
 stl 0
 loi 4
 zne *1
 lol 0
 loi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae a
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
