; A store to the next element leaves this one alone, but the next iteration loads it: no value from before the loop
; will do.
;
;     f(p, n):
;         word[p] = 1; word[p + 4] = 2; s = word[p + 8]
;         do: s = s * 10 + word[p]; word[p + 4] = s; s = s + word[p]; p = p + 4; n = n - 1 while n
;         return s
;     main(): show(f(a, 3))
;
; run: -CS -m powerpc
; remark: load reused
; no-remark: stored constant reused
 mes 2,4,4
 exa a
a
 con 10,20,3,40,50

 exp $f
 pro $f,4
 mes 3,0,4,2,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 loc 1
 lol 0
 sti 4
 loc 2
 lol 0
 loc 4
 ads 4
 sti 4
 lol 0
 loc 8
 ads 4
 loi 4
 stl -4
1
 lol -4
 loc 10
 mlu 4
 lol 0
 loi 4
 adu 4
 stl -4
 lol -4
 lol 0
 loc 4
 ads 4
 sti 4
 lol -4
 lol 0
 loi 4
 adu 4
 stl -4
 lol 0
 loc 4
 ads 4
 stl 0
 lol 4
 loc 1
 sbu 4
 stl 4
 lol 4
 zne *1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 lae a
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
