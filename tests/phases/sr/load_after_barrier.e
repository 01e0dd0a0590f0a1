; An invariant load stays below a division that may end the program before the bad pointer is used.
;
;     f(p, i): s = 0; do: t = 60 / i; s = s + t * t + word[p] * 1000; i = i + 1 while i < 5; return s
;     main():  show(f(a, 1)); show(f(0, 0))
;
; run: -SR -m m68020
; remark: invariant not hoisted
; no-remark: (load|assignment) hoisted
 mes 2,4,4
 exa a
a
 con 7

 exp $f
 pro $f,8
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 loc 0
 stl -4
1
 loc 60
 lol 4
 dvi 4
 stl -8
 lol -4
 lol -8
 lol -8
 mlu 4
 adu 4
 lol 0
 loi 4
 loc 1000
 mlu 4
 adu 4
 stl -4
 lol 4
 loc 1
 adu 4
 stl 4
 lol 4
 loc 5
 blt *1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 lae a
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 0
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
