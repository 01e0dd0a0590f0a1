; Made from routines/digits.c by tools/compile-routines.
 mes 2,2,2
tens
 con 1U2
 con 10U2
 con 100U2
 con 1000U2
 con 10000U2
 con 0U2
eights
 con 1U2
 con 8U2
 con 64U2
 con 512U2
 con 4096U2
 con 32768U2
 con 0U2
sixteens
 con 1U2
 con 16U2
 con 256U2
 con 4096U2
 con 0U2
long_tens
 con 1U4
 con 10U4
 con 100U4
 con 1000U4
 con 10000U4
 con 100000U4
 con 1000000U4
 con 10000000U4
 con 100000000U4
 con 1000000000U4
 con 0U4
long_eights
 con 1U4
 con 8U4
 con 64U4
 con 512U4
 con 4096U4
 con 32768U4
 con 262144U4
 con 2097152U4
 con 16777216U4
 con 134217728U4
 con 1073741824U4
 con 0U4
long_sixteens
 con 1U4
 con 16U4
 con 256U4
 con 4096U4
 con 65536U4
 con 1048576U4
 con 16777216U4
 con 268435456U4
 con 0U4
 exp $word_digits
 pro $word_digits,10
 mes 3,0,2,0,6
 mes 3,2,2,0,4
 mes 3,-10,2,0,8
 mes 3,-8,2,0,4
 mes 3,-6,2,2,5
 mes 3,-4,2,2,5
 mes 3,-2,2,2,7
 mes 3
 mes 14,1,2,1
 mes 14,5,2,1
 mes 9,4
 loe setting_hexadecimal
 zeq *4
 loe setting_decimal
 zne *7
 loe setting_octal
 zeq *3
7
 lol 2
 loc 32
 ior 2
 loc 120
 bne *4
3
 lae sixteens
 bra *5
4
 loe setting_octal
 zeq *10
 loe setting_decimal
 zeq *9
 lol 2
 loc 111
 bne *10
9
 lae eights
 bra *5
10
 lae tens
5
 stl -2
 lae digit_buffer+64
 stl -4
 loe setting_long_digits
 zeq *20
 loe setting_quick
 zne *20
 lol 2
 lol 0
 loc 2
 loc 4
 cuu
 cal $long_digits
 asp 6
 lfr 2
 bra *1
20
 lol -4
 adp -1
 stl -4
 lol -2
 adp 2
 stl -2
 lil -2
 loc 1
 sbu 2
 lol 0
 cmu 2
 zlt *20
 lol -4
 stl -6
24
 lol -6
 lae digit_buffer+64
 beq *21
 lol -2
 adp -2
 stl -2
 lil -2
 stl -8
 loe setting_quick
 zeq *26
 lol -8
 loc 1
 bne *26
 lol 0
 loc 48
 adu 2
 stl -10
 bra *27
26
 loc 48
 stl -10
32
 lol 0
 lol -8
 cmu 2
 zlt *27
 lol 0
 lol -8
 sbu 2
 stl 0
 loc 1
 lol -10
 adu 2
 stl -10
 bra *32
27
 loe setting_hexadecimal
 zeq *34
 lol -10
 loc 57
 cmu 2
 zle *34
 lol 2
 loc 32
 and 2
 loc 7
 adi 2
 loc 2
 loc 2
 ciu
 lol -10
 adu 2
 stl -10
34
 lol -10
 lol -6
 sti 1
 lol -6
 adp 1
 stl -6
 bra *24
21
 lol -4
1
 ret 2
 end 10
 exp $long_digits
 pro $long_digits,8
 mes 3,4,2,0,4
 mes 3,0,4,0,6
 mes 3,-8,2,0,7
 mes 3,-6,2,2,5
 mes 3,-4,2,2,5
 mes 3,-2,2,2,9
 mes 3
 mes 14,1,2,1
 mes 14,5,2,1
 mes 9,6
 loe setting_hexadecimal
 zeq *4
 loe setting_decimal
 zne *7
 loe setting_octal
 zeq *3
7
 lol 4
 loc 32
 ior 2
 loc 120
 bne *4
3
 lae long_sixteens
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
 lae long_eights
 bra *5
10
 lae long_tens
5
 stl -2
 lae digit_buffer+64
 stl -4
 loe setting_quick
 zeq *20
 ldl 0
 loc 16
 sru 4
 loc 4
 loc 2
 cuu
 zne *20
 lol 4
 ldl 0
 loc 4
 loc 2
 cuu
 cal $word_digits
 asp 4
 lfr 2
 bra *1
20
 lol -4
 adp -1
 stl -4
 lol -2
 adp 4
 stl -2
 lol -2
 loi 4
 ldc 0
 cms 4
 zeq *18
 lol -2
 loi 4
 ldl 0
 cmu 4
 zle *20
18
 lol -4
 stl -6
25
 lol -6
 lae digit_buffer+64
 beq *22
 lol -2
 adp -4
 stl -2
 loc 48
 stl -8
29
 lol -2
 loi 4
 ldl 0
 cmu 4
 zgt *26
 ldl 0
 lol -2
 loi 4
 sbu 4
 sdl 0
 loc 1
 lol -8
 adu 2
 stl -8
 bra *29
26
 loe setting_hexadecimal
 zeq *31
 lol -8
 loc 57
 cmu 2
 zle *31
 lol 4
 loc 32
 and 2
 loc 7
 adi 2
 loc 2
 loc 2
 ciu
 lol -8
 adu 2
 stl -8
31
 lol -8
 lol -6
 sti 1
 lol -6
 adp 1
 stl -6
 bra *25
22
 lol -4
1
 ret 2
 end 8
 exp $signed_digits
 pro $signed_digits,2
 mes 3,0,2,0,4
 mes 3,-2,2,2,5
 mes 3
 mes 14,5,2,1
 mes 9,2
 loc 100
 lol 0
 zge *4
 lol 0
 loc 2
 loc 2
 ciu
 ngi 2
 bra *5
4
 lol 0
 loc 2
 loc 2
 ciu
5
 cal $word_digits
 asp 4
 lfr 2
 stl -2
 lol 0
 zge *7
 loc 45
 lol -2
 adp -1
 stl -2
 lol -2
 sti 1
7
 lol -2
 ret 2
 end 2
 exa digit_buffer
digit_buffer
 bss 64,0,1
 mes 4,0,'digits.c\000'
