; Structured variables: after *p = *q both have the value that was read, if they are bytes.
;
;     f(p, q, d): s = byte[q] / d; byte[p] = byte[q]; return s + byte[p] / d + byte[q] / d
;     main(): show(f(a, a + 4, 3)); show(f(a, a, 3))
;
; run: -CS -m powerpc
; in: f
; count: 1 dv[iu] 4
; run: -CS -m i386
; in: f
; count: 1 dv[iu] 4
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,-4,4,0,1
 lol 4
 loi 1
 lol 8
 dvi 4
 stl -4
 lol 4
 loi 1
 lol 0
 sti 1
 lol -4
 lol 0
 loi 1
 lol 8
 dvi 4
 adi 4
 lol 4
 loi 1
 lol 8
 dvi 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 lae a
 adp 4
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 3
 lae a
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
