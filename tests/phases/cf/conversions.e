; Conversions become operators where no machine checks them, and constants are widened at once.
; run: -O0 -m em22
; shows: show\(-56\)
; shows: signed1\(\[g\]\)
; shows: truncate\(unsigned2L\(\[g\]\)\)
; shows: cui2to2\(\[g\]\)
; hides: ciu
 mes 2,2,2
g
 con 200

 exp $main
 pro $main,0
 loc 200
 loc 1
 loc 2
 cii
 cal $show
 asp 2
 loe g
 loc 1
 loc 2
 cii
 cal $show
 asp 2
 loe g
 loc 2
 loc 4
 cuu
 loc 4
 loc 2
 cuu
 cal $show
 asp 2
 loe g
 loc 2
 loc 2
 ciu
 cal $show
 asp 2
 loe g
 loc 2
 loc 2
 cui
 cal $show
 asp 2
 loc 0
 ret 2
 end
