; Every arm of a switch computes the quotient of two globals.
;
;     f(k):
;         match k:
;             case 0: m = m + 7; s = m / n
;             case 1: s = m / n + 1
;             case _: n = n + 1; s = m / n - k
;         return s * (m / n)
;     main(): show(f(0)); show(f(1)); show(f(5))
;
; run: -CS -m powerpc
; in: f
; remark: after a join|partial redundancy removed
; count: 3 dvi 4
; run: -CS -m i386
; in: f
; remark: after a join|partial redundancy removed
; count: 3 dvi 4
 mes 2,4,4
 exa m
m
 con 100
 exa n
n
 con 3

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
cases
 rom *3,0,1,*1,*2
 lae cases
 csa 4
1
 loe m
 loc 7
 adi 4
 ste m
 loe m
 loe n
 dvi 4
 stl -4
 bra *4
2
 loe m
 loe n
 dvi 4
 loc 1
 adi 4
 stl -4
 bra *4
3
 loe n
 loc 1
 adi 4
 ste n
 loe m
 loe n
 dvi 4
 lol 0
 sbi 4
 stl -4
 bra *4
4
 lol -4
 loe m
 loe n
 dvi 4
 mli 4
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
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
