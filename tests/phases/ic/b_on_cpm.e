; On CP/M, whether a program in B runs depends on which library routines its code needs, so the code is left alone.
; run: -O4 -m i80
; in: main
; has: adi 2
; run: -O4 -m pdp
; in: main
; lacks: adi 2

 mes 2,2,2
 exa bmodule_main
bmodule_main
 con 0
 exp $main
 pro $main,0
 loc 20
 loc 22
 adi 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
