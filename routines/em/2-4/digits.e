; Made from routines/digits.c by tools/compile-routines.
 mes 2,2,4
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
 pro $word_digits,16
 mes 3,0,2,0,6
 mes 3,2,2,0,4
 mes 3,-16,2,0,8
 mes 3,-14,2,0,4
 mes 3,-12,4,2,5
 mes 3,-8,4,2,5
 mes 3,-4,4,2,7
 mes 3
 mes 14,1,4,1
 mes 14,5,4,1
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
 sdl -4
 lae digit_buffer+64
 sdl -8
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
 lfr 4
 bra *1
20
 ldl -8
 adp -1
 sdl -8
 ldl -4
 adp 2
 sdl -4
 lil -4
 loc 1
 sbu 2
 lol 0
 cmu 2
 zlt *20
 ldl -8
 sdl -12
24
 ldl -12
 lae digit_buffer+64
 cms 4
 zeq *21
 ldl -4
 adp -2
 sdl -4
 lil -4
 stl -14
 loe setting_quick
 zeq *26
 lol -14
 loc 1
 bne *26
 lol 0
 loc 48
 adu 2
 stl -16
 bra *27
26
 loc 48
 stl -16
32
 lol 0
 lol -14
 cmu 2
 zlt *27
 lol 0
 lol -14
 sbu 2
 stl 0
 loc 1
 lol -16
 adu 2
 stl -16
 bra *32
27
 loe setting_hexadecimal
 zeq *34
 lol -16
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
 lol -16
 adu 2
 stl -16
34
 lol -16
 ldl -12
 sti 1
 ldl -12
 adp 1
 sdl -12
 bra *24
21
 ldl -8
1
 ret 4
 end 16
 exp $long_digits
 pro $long_digits,14
 mes 3,4,2,0,4
 mes 3,0,4,0,6
 mes 3,-14,2,0,7
 mes 3,-12,4,2,5
 mes 3,-8,4,2,5
 mes 3,-4,4,2,9
 mes 3
 mes 14,1,4,1
 mes 14,5,4,1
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
 sdl -4
 lae digit_buffer+64
 sdl -8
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
 lfr 4
 bra *1
20
 ldl -8
 adp -1
 sdl -8
 ldl -4
 adp 4
 sdl -4
 ldl -4
 loi 4
 ldc 0
 cms 4
 zeq *18
 ldl -4
 loi 4
 ldl 0
 cmu 4
 zle *20
18
 ldl -8
 sdl -12
25
 ldl -12
 lae digit_buffer+64
 cms 4
 zeq *22
 ldl -4
 adp -4
 sdl -4
 loc 48
 stl -14
29
 ldl -4
 loi 4
 ldl 0
 cmu 4
 zgt *26
 ldl 0
 ldl -4
 loi 4
 sbu 4
 sdl 0
 loc 1
 lol -14
 adu 2
 stl -14
 bra *29
26
 loe setting_hexadecimal
 zeq *31
 lol -14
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
 lol -14
 adu 2
 stl -14
31
 lol -14
 ldl -12
 sti 1
 ldl -12
 adp 1
 sdl -12
 bra *25
22
 ldl -8
1
 ret 4
 end 14
 exp $signed_digits
 pro $signed_digits,4
 mes 3,0,2,0,4
 mes 3,-4,4,2,5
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
 lfr 4
 sdl -4
 lol 0
 zge *7
 loc 45
 ldl -4
 adp -1
 sdl -4
 ldl -4
 sti 1
7
 ldl -4
 ret 4
 end 4
 exa digit_buffer
digit_buffer
 bss 64,0,1
 mes 4,0,'digits.c\000'
