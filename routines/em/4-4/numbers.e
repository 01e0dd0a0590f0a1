; Made from routines/numbers.c by tools/compile-routines.
 mes 2,4,4
 exp $digit_value
 pro $digit_value,0
 mes 3,0,4,0,6
 mes 3
 mes 14,1,4,1
 mes 14,8,4,1
 mes 9,4
 lol 0
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *4
 lol 0
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 bra *1
4
 lol 0
 loc 32
 ior 4
 loc 97
 sbi 4
 stl 0
 lol 0
 loc 4
 loc 4
 ciu
 loc 26
 cmu 4
 zge *7
 lol 0
 loc 10
 adi 4
 bra *8
7
 loc 36
8
 loc 4
 loc 4
 ciu
1
 ret 4
 end 0
 exp $append_digit
 pro $append_digit,8
 mes 3,8,4,0,2
 mes 3,4,4,0,5
 mes 3,0,4,2,4
 mes 3,-8,4,0,5
 mes 3,-4,4,0,5
 mes 3
 mes 9,12
 lil 0
 stl -4
 lol 8
 stl -8
 loe setting_only_base_ten
 zeq *4
 loc 10
 stl 4
4
 loe setting_quick
 zeq *12
 lol -4
 loc 119304647
 cmu 4
 zge *12
 lol -4
 lol 4
 mlu 4
 lol 8
 adu 4
 sil 0
 bra *1
12
 lol -4
 lol -8
 adu 4
 stl -8
 lol -8
 lol -4
 cmu 4
 zge *11
 loc 1
 lol 0
 stf 4
11
 lol 4
 loc 1
 sbu 4
 stl 4
 lol 4
 zne *12
 lol -8
 sil 0
1
 ret 0
 end 8
 exp $finish_number
 pro $finish_number,8
 mes 3,8,4,0,1
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 mes 3,-8,4,0,3
 mes 3,-4,4,0,4
 mes 3
 mes 14,1,4,1
 mes 14,5,4,1
 mes 9,12
 lil 0
 stl -4
 loe setting_only_signed
 zne *3
 lol 8
 zeq *4
3
 lol 4
 loc 45
 cms 4
 teq
 loc 4
 loc 4
 ciu
 loc 2147483647
 adu 4
 bra *5
4
 loc -1
5
 stl -8
 lol 0
 lof 4
 zne *8
 lol -4
 lol -8
 cmu 4
 zgt *8
 lol 4
 loc 45
 bne *12
 lol -4
 ngi 4
 bra *1
12
 lol -4
 bra *1
8
 loe setting_errno
 zeq *15
 loc 34
 ste errno
15
 lol -8
1
 ret 4
 end 8
 pro $skip_spaces,0
 mes 3,0,4,2,5
 mes 3
 mes 9,4
4
 lol 0
 loi 1
 loc 32
 beq *5
 lol 0
 loi 1
 loc 9
 sbi 4
 loc 4
 loc 4
 ciu
 loc 5
 cmu 4
 zge *3
5
 lol 0
 adp 1
 stl 0
 bra *4
3
 lol 0
 ret 4
 end 0
 pro $read_number,24
 mes 3,12,4,0,1
 mes 3,8,4,0,8
 mes 3,4,4,2,2
 mes 3,0,4,2,2
 mes 3,-16,4,0,3
 mes 3,-12,4,0,4
 mes 3,-8,4,2,2
 mes 3,-4,4,2,15
 mes 3
 mes 14,21,4,1
 mes 14,29,4,1
 mes 14,35,4,1
 mes 9,16
 lol 0
 cal $skip_spaces
 asp 4
 lfr 4
 stl -4
 lol -4
 loi 1
 stl -12
 lol -12
 loc 45
 beq *3
 lol -12
 loc 43
 bne *4
3
 lol -4
 adp 1
 stl -4
4
 lol -4
 stl -8
 loe setting_only_base_ten
 zeq *8
 loc 10
 stl 8
 bra *9
8
 lol 8
 zeq *14
 lol 8
 loc 16
 bne *11
14
 lol -4
 loi 1
 loc 48
 bne *11
 lol -4
 adp 1
 loi 1
 loc 32
 ior 4
 loc 120
 bne *11
 lol -4
 adp 2
 stl -4
 loc 16
 stl 8
 bra *9
11
 lol 8
 zne *9
 lol -4
 loi 1
 loc 48
 bne *20
 loc 8
 bra *21
20
 loc 10
21
 loc 4
 loc 4
 ciu
 stl 8
9
 zrl -24
 zrl -20
25
 lol -4
 loi 1
 cal $digit_value
 asp 4
 lfr 4
 dup 4
 stl -16
 lol -20
 zeq *28
 loc 36
 bra *29
28
 lol 8
29
 cmu 4
 zge *22
 lol -16
 loc 36
 beq *22
 lol -16
 lol 8
 lal -24
 cal $append_digit
 asp 12
 lol -4
 adp 1
 stl -4
 bra *25
22
 lol 4
 zeq *31
 lol -4
 lol -8
 bne *34
 lol 0
 bra *35
34
 lol -4
35
 sil 4
31
 lol 12
 lol -12
 lal -24
 cal $finish_number
 asp 12
 lfr 4
 ret 4
 end 24
 exp $own_strtol
 pro $own_strtol,0
 mes 3,8,4,0,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 loc 1
 lol 8
 loc 4
 loc 4
 ciu
 lol 4
 lol 0
 cal $read_number
 asp 16
 lfr 4
 loc 4
 loc 4
 cui
 ret 4
 end 0
 exp $own_strtoul
 pro $own_strtoul,0
 mes 3,8,4,0,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 loc 0
 lol 8
 loc 4
 loc 4
 ciu
 lol 4
 lol 0
 cal $read_number
 asp 16
 lfr 4
 ret 4
 end 0
 exp $own_atoi
 pro $own_atoi,8
 mes 3,0,4,2,9
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 mes 3
 mes 14,13,4,1
 mes 9,4
 zrl -4
 lol 0
 cal $skip_spaces
 asp 4
 lfr 4
 stl 0
 lol 0
 loi 1
 stl -8
 lol -8
 loc 45
 beq *3
 lol -8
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
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *7
 lol 0
 loi 1
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 lol -4
 loc 10
 mlu 4
 adu 4
 stl -4
 lol 0
 adp 1
 stl 0
 bra *10
7
 lol -8
 loc 45
 bne *12
 lol -4
 ngi 4
 bra *13
12
 lol -4
13
 loc 4
 loc 4
 cui
 ret 4
 end 8
 exp $own_atol
 pro $own_atol,8
 mes 3,0,4,2,9
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 mes 3
 mes 14,13,4,1
 mes 9,4
 zrl -4
 lol 0
 cal $skip_spaces
 asp 4
 lfr 4
 stl 0
 lol 0
 loi 1
 stl -8
 lol -8
 loc 45
 beq *3
 lol -8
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
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *7
 lol 0
 loi 1
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 lol -4
 loc 10
 mlu 4
 adu 4
 stl -4
 lol 0
 adp 1
 stl 0
 bra *10
7
 lol -8
 loc 45
 bne *12
 lol -4
 ngi 4
 bra *13
12
 lol -4
13
 loc 4
 loc 4
 cui
 ret 4
 end 8
 mes 4,0,'numbers.c\000'
