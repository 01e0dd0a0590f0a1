; The result of a call goes straight to the variable that it is copied to, unless that is read meanwhile.
;
;     next(): g = g + 1; return g
;     f(x):
;         while x < 3: t = next(); x = t
;         return x
;     e(x):
;         while x < 6: t = next(); show(x); x = t
;         return x
;     main(): show(f(0)); show(e(0))
;
; run: -LV -m i386
; in: f
; remark: copy absorbed
; hides: v[0-9]+ = v[0-9]+$
; in: e
; shows: v[0-9]+ = v[0-9]+$
 mes 2,4,4
 exa g
g
 con 0

 exp $next
 pro $next,0
 loe g
 loc 1
 adi 4
 ste g
 loe g
 ret 4
 end

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
1
 lol 0
 loc 3
 bge *2
 cal $next
 lfr 4
 stl -4
 lol -4
 stl 0
 bra *1
2
 lol 0
 ret 4
 end

 exp $e
 pro $e,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
1
 lol 0
 loc 6
 bge *2
 cal $next
 lfr 4
 stl -4
 lol 0
 cal $show
 asp 4
 lol -4
 stl 0
 bra *1
2
 lol 0
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 cal $e
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
