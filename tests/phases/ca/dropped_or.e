; The 8080's back end leaves out `loc 0; ior`, whatever the size, as in the union with a set that has no low member.
; run: -O0 -m i80
; in: unite
; count: 2 ciu
; in: plain
; lacks: ciu
; run: -O0 -m i86
; lacks: ciu

 mes 2,2,2
 exa s
s
 con 1,2,3

 exp $unite
 pro $unite,0
 lae s
 loi 6
 loc 8
 loc 16
 loc 0
 ior 6
 loc 32
 loc 1
 loc 0
 xor 6
 lae s
 sti 6
 ret 0
 end

 exp $plain
 pro $plain,0
 lae s
 loi 6
 loc 0
 loc 0
 loc 64
 ior 6
 lae s
 sti 6
 ret 0
 end

 exp $main
 pro $main,0
 cal $unite
 cal $plain
 loe s
 cal $show
 asp 2
 loe s+2
 cal $show
 asp 2
 loe s+4
 cal $show
 asp 2
 loc 0
 ret 2
 end
