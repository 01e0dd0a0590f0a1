; Made from routines/digits.c by tools/compile-routines.
 mes 2,2,4
small_digits
 con '0123456789abcdef\000'
capital_digits
 con '0123456789ABCDEF\000'
 exp $hexadecimal_digits
 pro $hexadecimal_digits,0
 mes 3,4,2,0,4
 mes 3,0,4,2,4
 mes 3
 mes 14,8,4,1
 mes 9,6
5
 loe setting_capital_digits
 zeq *7
 lae capital_digits
 bra *8
7
 lae small_digits
8
 lol 4
 loc 15
 and 2
 loc 2
 loc 4
 cui
 ads 4
 loi 1
 ldl 0
 adp -1
 sdl 0
 ldl 0
 sti 1
 lol 4
 loc 4
 sru 2
 stl 4
 lol 4
 zne *5
 ldl 0
 ret 4
 end 0
 mes 4,0,'digits.c\000'
