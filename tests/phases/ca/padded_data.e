; mcg aligns no object, so each is filled up to a whole word.
; run: -O0 -m mips
; count: 1 con '.000.000.000'
; count: 1 rom '.000'
; count: 3 con
; run: -O0 -m powerpc
; lacks: '.000

 mes 2,4,4
 exa letter
letter
 con 65U1
 exa pair
pair
 rom 97U1,98U1,99U1
 exa number
number
 con 7

 exp $main
 pro $main,0
 lae pair+1
 loi 1
 loe number
 adi 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
