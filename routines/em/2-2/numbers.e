; Made from routines/numbers.c by tools/compile-routines.
 mes 2,2,2
 exp $digit_value
 pro $digit_value,0
 mes 3,0,2,0,6
 mes 3
 mes 14,1,2,1
 mes 14,8,2,1
 mes 9,2
 lol 0
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *4
 lol 0
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 bra *1
4
 lol 0
 loc 32
 ior 2
 loc 97
 sbi 2
 stl 0
 lol 0
 loc 2
 loc 2
 ciu
 loc 26
 cmu 2
 zge *7
 lol 0
 loc 10
 adi 2
 bra *8
7
 loc 36
8
 loc 2
 loc 2
 ciu
1
 ret 2
 end 0
 exp $append_digit
 pro $append_digit,8
 mes 3,4,2,0,2
 mes 3,0,2,2,4
 mes 3,2,2,0,5
 mes 3,-8,4,0,5
 mes 3,-4,4,0,5
 mes 3
 mes 9,6
 lol 0
 loi 4
 sdl -4
 lol 4
 loc 2
 loc 4
 cuu
 sdl -8
 loe setting_only_base_ten
 zeq *4
 loc 10
 stl 2
4
 loe setting_quick
 zeq *12
 ldl -4
 ldc 1820
 cmu 4
 zge *12
 ldl -4
 loc 4
 loc 2
 cuu
 lol 2
 mlu 2
 lol 4
 adu 2
 loc 2
 loc 4
 cuu
 lol 0
 sti 4
 bra *1
12
 ldl -4
 ldl -8
 adu 4
 sdl -8
 ldl -8
 ldl -4
 cmu 4
 zge *11
 loc 1
 lol 0
 stf 4
11
 lol 2
 loc 1
 sbu 2
 stl 2
 lol 2
 zne *12
 ldl -8
 lol 0
 sti 4
1
 ret 0
 end 8
 exp $finish_number
 pro $finish_number,8
 mes 3,4,2,0,1
 mes 3,0,2,2,2
 mes 3,2,2,0,2
 mes 3,-8,4,0,3
 mes 3,-4,4,0,4
 mes 3
 mes 14,1,4,1
 mes 14,5,4,1
 mes 9,6
 lol 0
 loi 4
 sdl -4
 loe setting_only_signed
 zne *3
 lol 4
 zeq *4
3
 lol 2
 loc 45
 cms 2
 teq
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
 ldc 2147483647
 adu 4
 bra *5
4
 ldc -1
5
 sdl -8
 lol 0
 lof 4
 zne *8
 ldl -4
 ldl -8
 cmu 4
 zgt *8
 lol 2
 loc 45
 bne *12
 ldl -4
 ngi 4
 bra *1
12
 ldl -4
 bra *1
8
 loe setting_errno
 zeq *15
 loc 34
 ste errno
15
 ldl -8
1
 ret 4
 end 8
 pro $skip_spaces,0
 mes 3,0,2,2,5
 mes 3
 mes 9,2
4
 lol 0
 loi 1
 loc 32
 beq *5
 lol 0
 loi 1
 loc 9
 sbi 2
 loc 2
 loc 2
 ciu
 loc 5
 cmu 2
 zge *3
5
 lol 0
 adp 1
 stl 0
 bra *4
3
 lol 0
 ret 2
 end 0
 pro $read_number,14
 mes 3,4,2,0,8
 mes 3,6,2,0,1
 mes 3,0,2,2,2
 mes 3,2,2,2,2
 mes 3,-8,2,0,3
 mes 3,-6,2,0,4
 mes 3,-4,2,2,2
 mes 3,-2,2,2,15
 mes 3
 mes 14,21,2,1
 mes 14,29,2,1
 mes 14,35,2,1
 mes 9,8
 lol 0
 cal $skip_spaces
 asp 2
 lfr 2
 stl -2
 lol -2
 loi 1
 stl -6
 lol -6
 loc 45
 beq *3
 lol -6
 loc 43
 bne *4
3
 lol -2
 adp 1
 stl -2
4
 lol -2
 stl -4
 loe setting_only_base_ten
 zeq *8
 loc 10
 stl 4
 bra *9
8
 lol 4
 zeq *14
 lol 4
 loc 16
 bne *11
14
 lol -2
 loi 1
 loc 48
 bne *11
 lol -2
 adp 1
 loi 1
 loc 32
 ior 2
 loc 120
 bne *11
 lol -2
 adp 2
 stl -2
 loc 16
 stl 4
 bra *9
11
 lol 4
 zne *9
 lol -2
 loi 1
 loc 48
 bne *20
 loc 8
 bra *21
20
 loc 10
21
 loc 2
 loc 2
 ciu
 stl 4
9
 ldc 0
 sdl -14
 zrl -10
25
 lol -2
 loi 1
 cal $digit_value
 asp 2
 lfr 2
 dup 2
 stl -8
 lol -10
 zeq *28
 loc 36
 bra *29
28
 lol 4
29
 cmu 2
 zge *22
 lol -8
 loc 36
 beq *22
 lol -8
 lol 4
 lal -14
 cal $append_digit
 asp 6
 lol -2
 adp 1
 stl -2
 bra *25
22
 lol 2
 zeq *31
 lol -2
 lol -4
 bne *34
 lol 0
 bra *35
34
 lol -2
35
 sil 2
31
 lol 6
 lol -6
 lal -14
 cal $finish_number
 asp 6
 lfr 4
 ret 4
 end 14
 exp $own_strtol
 pro $own_strtol,0
 mes 3,4,2,0,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 loc 1
 lol 4
 loc 2
 loc 2
 ciu
 lol 2
 lol 0
 cal $read_number
 asp 8
 lfr 4
 loc 4
 loc 4
 cui
 ret 4
 end 0
 exp $own_strtoul
 pro $own_strtoul,0
 mes 3,4,2,0,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 loc 0
 lol 4
 loc 2
 loc 2
 ciu
 lol 2
 lol 0
 cal $read_number
 asp 8
 lfr 4
 ret 4
 end 0
 exp $own_atoi
 pro $own_atoi,4
 mes 3,0,2,2,9
 mes 3,-4,2,0,4
 mes 3,-2,2,0,5
 mes 3
 mes 14,13,2,1
 mes 9,2
 zrl -2
 lol 0
 cal $skip_spaces
 asp 2
 lfr 2
 stl 0
 lol 0
 loi 1
 stl -4
 lol -4
 loc 45
 beq *3
 lol -4
 loc 43
 bne *10
3
 lol 0
 adp 1
 stl 0
10
 lol 0
 loi 1
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *7
 lol 0
 loi 1
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 lol -2
 loc 10
 mlu 2
 adu 2
 stl -2
 lol 0
 adp 1
 stl 0
 bra *10
7
 lol -4
 loc 45
 bne *12
 lol -2
 ngi 2
 bra *13
12
 lol -2
13
 loc 2
 loc 2
 cui
 ret 2
 end 4
 exp $own_atol
 pro $own_atol,6
 mes 3,0,2,2,9
 mes 3,-6,2,0,4
 mes 3,-4,4,0,5
 mes 3
 mes 14,13,4,1
 mes 9,2
 ldc 0
 sdl -4
 lol 0
 cal $skip_spaces
 asp 2
 lfr 2
 stl 0
 lol 0
 loi 1
 stl -6
 lol -6
 loc 45
 beq *3
 lol -6
 loc 43
 bne *10
3
 lol 0
 adp 1
 stl 0
10
 lol 0
 loi 1
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *7
 lol 0
 loi 1
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 2
 loc 4
 cuu
 ldl -4
 ldc 10
 mlu 4
 adu 4
 sdl -4
 lol 0
 adp 1
 stl 0
 bra *10
7
 lol -6
 loc 45
 bne *12
 ldl -4
 ngi 4
 bra *13
12
 ldl -4
13
 loc 4
 loc 4
 cui
 ret 4
 end 6
 mes 4,0,'numbers.c\000'
