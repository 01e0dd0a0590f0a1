; A handler that returns may change a global between a trap and a load in the same statement.
;
;     handler(): word[a] = word[a] + 100
;     f(x, n):   s = 0
;                do: word[a] = word[a] + 1; s = (s + word[a] ^ word[a]) + word[a]
;                    if n == 2: s = (x + 1 & 0) + word[a]        (that sum is signed)
;                    n = n - 1
;                while n
;                return s
;     main():    show(f(32767, 4))
;
; run: -SR -m em22
; remark: it may change in the middle of a statement
 mes 2,2,2
 exa a
a
 con 0

 exp $f
 pro $f,2
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3,-2,2,0,1
 loc 0
 stl -2
1
 lae a
 loi 2
 loc 1
 adu 2
 lae a
 sti 2
 lol -2
 lae a
 loi 2
 adu 2
 lae a
 loi 2
 xor 2
 lae a
 loi 2
 adu 2
 stl -2
 lol 2
 loc 2
 bne *3
 lol 0
 loc 1
 adi 2
 loc 0
 and 2
 lae a
 loi 2
 adu 2
 stl -2
3
 lol 2
 loc 1
 sbu 2
 stl 2
 lol 2
 zne *1
 lol -2
 ret 2
 end

 exp $handler
 pro $handler,0
 lae a
 loi 2
 loc 100
 adu 2
 lae a
 sti 2
 rtt
 end

 exp $main
 pro $main,0
 lpi $handler
 sig
 asp 2
 loc 4
 loc 32767
 cal $f
 asp 4
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
