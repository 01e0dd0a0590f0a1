; Floating-point constants are folded where the result is exact: here (3 * 1.5 - 0.25) / 2, as a float and as a test.
; A tenth, a third, an integer of 25 bits and a zero that is negative are left to the machine.
;
; run: -UD -m i386
; in: exact
; lacks: cif|cff|mlf|sbf|dvf
; in: compared
; lacks: cmf|cfi
; in: inexact
; count: 1 adf 8
; count: 1 dvf 8
; count: 1 cif
; count: 1 ngf 8
; run: -UD -m vc4
; in: exact
; has: mlf 8
 mes 2,4,4
.1
 rom 1.5F8
.2
 rom 2.5e-1F4
.3
 rom 2.0F8
.4
 rom 1.0e-1F8
.5
 rom 3.0F8
results
 bss 32,0,1

 exp $exact
 pro $exact,8
 mes 3,-8,8,3,2
 loc 3
 loc 4
 loc 8
 cif
 sdl -8
 ldl -8
 lde .1
 mlf 8
 loe .2
 loc 4
 loc 8
 cff
 sbf 8
 lde .3
 dvf 8
 ret 8
 end

 exp $compared
 pro $compared,0
 lde .1
 lde .3
 cmf 8
 tlt
 lde .5
 loc 8
 loc 4
 cfi
 adi 4
 ret 4
 end

 exp $inexact
 pro $inexact,0
 lde .4
 lde .1
 adf 8
 sde results
 lde .3
 lde .5
 dvf 8
 sde results+8
 loc 16777217
 loc 4
 loc 4
 cif
 ste results+16
 zrf 8
 ngf 8
 sde results+24
 ret 0
 end

 exp $main
 pro $main,0
 cal $inexact
 cal $exact
 lfr 8
 sde results
 loe results
 cal $show
 asp 4
 loe results+4
 cal $show
 asp 4
 cal $compared
 lfr 4
 ret 4
 end
