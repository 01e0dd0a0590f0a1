; A quotient and a remainder share one division, in either order, signed or not.
;
;     f(n, base): r = n % base; return n / base * 100 + r
;     g(n, base): s = udiv(n, base); return umod(n, base) * 100 + s
;     main(): show(f(47, 10)); show(f(-47, 10)); show(f(47, -10)); show(g(-47, 10))
;
; run: -CS -m powerpc
; in: f
; remark: remainder taken from quotient
; lacks: rmi
; count: 1 dvi 4
; in: g
; lacks: rmu
; count: 1 dvu 4
; run: -CS -m i386
; in: f
; remark: remainder taken from quotient
; lacks: rmi
; count: 1 dvi 4
; in: g
; lacks: rmu
; count: 1 dvu 4
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 rmi 4
 stl -4
 lol 0
 lol 4
 dvi 4
 loc 100
 mli 4
 lol -4
 adi 4
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 dvu 4
 stl -4
 lol 0
 lol 4
 rmu 4
 loc 100
 mli 4
 lol -4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 10
 loc 47
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 10
 loc -47
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc -10
 loc 47
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 10
 loc -47
 cal $g
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
