; Operand dependence graphs: p can lead only to odd or even, so a store through it leaves the other globals.
;
;     f(turn):
;         if turn & 1: p = address(odd)
;         else: p = address(even)
;         word[p] = load / crew
;         return load / crew
;     main(): show(f(1)); show(f(2)); show(odd + even)
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
; run: -CS -m i386
; in: f
; count: 1 dvi 4
 mes 2,4,4
 exa odd
odd
 con 0
 exa even
even
 con 0
 exa load
load
 con 90
 exa crew
crew
 con 4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
 loc 1
 and 4
 zeq *1
 lae odd
 stl -4
 bra *2
1
 lae even
 stl -4
2
 loe load
 loe crew
 dvi 4
 lol -4
 sti 4
 loe load
 loe crew
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loe odd
 loe even
 adi 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
