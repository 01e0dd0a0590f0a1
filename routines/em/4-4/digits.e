; Made from routines/digits.c by tools/compile-routines.
 mes 2,4,4
 exp $word_digits
 pro $word_digits,12
 mes 3,4,4,0,3
 mes 3,0,4,0,12
 mes 3,-12,4,0,6
 mes 3,-8,4,2,12
 mes 3,-4,4,0,5
 mes 3
 mes 14,1,4,1
 mes 14,5,4,1
 mes 9,8
 loe setting_hexadecimal
 zeq *4
 loe setting_decimal
 zne *7
 loe setting_octal
 zeq *3
7
 lol 4
 loc 32
 ior 4
 loc 120
 bne *4
3
 loc 16
 bra *5
4
 loe setting_octal
 zeq *10
 loe setting_decimal
 zeq *9
 lol 4
 loc 111
 bne *10
9
 loc 8
 bra *5
10
 loc 10
5
 loc 4
 loc 4
 ciu
 stl -4
 lae digit_buffer+64
 stl -8
 loe setting_quick
 zeq *24
 lol -4
 loc 10
 bne *24
21
 lol 0
 loc 10
 cmu 4
 zlt *18
 lol 0
 loc 10
 rmu 4
 loc 48
 adu 4
 loc 255
 and 4
 lol -8
 adp -1
 stl -8
 lol -8
 sti 1
 lol 0
 loc 10
 dvu 4
 stl 0
 bra *21
18
 lol 0
 loc 48
 adu 4
 loc 255
 and 4
 lol -8
 adp -1
 stl -8
 lol -8
 sti 1
 lol -8
 bra *1
24
 loe setting_quick
 zeq *26
 loe setting_octal
 zeq *25
 lol -4
 loc 16
 bne *26
25
 lol 0
 loc 16
 rmu 4
 loc 48
 adu 4
 stl -12
 lol 0
 loc 4
 sru 4
 stl 0
 bra *27
26
 lol 0
 lol -4
 rmu 4
 loc 48
 adu 4
 stl -12
 lol 0
 lol -4
 dvu 4
 stl 0
27
 loe setting_hexadecimal
 zeq *31
 lol -12
 loc 57
 cmu 4
 zle *31
 lol 4
 loc 32
 and 4
 loc 7
 adi 4
 loc 4
 loc 4
 ciu
 lol -12
 adu 4
 stl -12
31
 lol -12
 loc 255
 and 4
 lol -8
 adp -1
 stl -8
 lol -8
 sti 1
 lol 0
 zne *24
 lol -8
1
 ret 4
 end 12
 exp $long_digits
 pro $long_digits,0
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3
 mes 9,8
 lol 4
 lol 0
 cal $word_digits
 asp 8
 lfr 4
 ret 4
 end 0
 exp $signed_digits
 pro $signed_digits,4
 mes 3,0,4,0,4
 mes 3,-4,4,2,5
 mes 3
 mes 14,5,4,1
 mes 9,4
 loc 100
 lol 0
 zge *4
 lol 0
 loc 4
 loc 4
 ciu
 ngi 4
 bra *5
4
 lol 0
 loc 4
 loc 4
 ciu
5
 cal $word_digits
 asp 8
 lfr 4
 stl -4
 lol 0
 zge *7
 loc 45
 lol -4
 adp -1
 stl -4
 lol -4
 sti 1
7
 lol -4
 ret 4
 end 4
 exa digit_buffer
digit_buffer
 bss 64,0,1
 mes 4,0,'digits.c\000'
