; Made from routines/digits.c by tools/compile-routines.
 mes 2,2,2
small_digits
 con '0123456789abcdef\000'
capital_digits
 con '0123456789ABCDEF\000'
 exp $hexadecimal_digits
 pro $hexadecimal_digits,0
 mes 3,0,2,2,4
 mes 3,2,2,0,4
 mes 3
 mes 14,8,2,1
 mes 9,4
5
 loe setting_capital_digits
 zeq *7
 lae capital_digits
 bra *8
7
 lae small_digits
8
 lol 2
 loc 15
 and 2
 ads 2
 loi 1
 lol 0
 adp -1
 stl 0
 lol 0
 sti 1
 lol 2
 loc 4
 sru 2
 stl 2
 lol 2
 zne *5
 lol 0
 ret 2
 end 0
 mes 4,0,'digits.c\000'
