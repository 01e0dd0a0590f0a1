; Of two cells that may be one, only one is kept in a variable.
;
;     f(p, q, n):
;         s = 0
;         do:
;             word[p] = word[p] + 1; word[q] = word[q] + 2
;             s = s mixed with word[p] seven times, and then with word[q] seven times
;             n = n - 1
;         while n
;         return s
;     main(): show(f(a, a, 5)); show(word[a])
;
; run: -SR -m powerpc
; remark: memory kept in a variable
; remark: it may overlap another that is
 mes 2,4,4
 exa a
a
 con 7

 exp $f
 pro $f,4
 mes 3,0,4,2,1
 mes 3,4,4,2,1
 mes 3,8,4,0,1
 mes 3,-4,4,0,1
 loc 0
 stl -4
1
 lol 0
 loi 4
 loc 1
 adu 4
 lol 0
 sti 4
 lol 4
 loi 4
 loc 2
 adu 4
 lol 4
 sti 4
 lol -4
 lol 0
 loi 4
 adu 4
 lol 0
 loi 4
 xor 4
 lol 0
 loi 4
 adu 4
 lol 0
 loi 4
 xor 4
 lol 0
 loi 4
 adu 4
 lol 0
 loi 4
 xor 4
 lol 0
 loi 4
 mlu 4
 stl -4
 lol -4
 lol 4
 loi 4
 adu 4
 lol 4
 loi 4
 xor 4
 lol 4
 loi 4
 adu 4
 lol 4
 loi 4
 xor 4
 lol 4
 loi 4
 adu 4
 lol 4
 loi 4
 xor 4
 lol 4
 loi 4
 mlu 4
 stl -4
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 8
 zne *1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 5
 lae a
 lae a
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 lae a
 loi 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
