; Made from routines/scan.c by tools/compile-routines.
 mes 2,2,2
 pro $take,2
 mes 3,-2,2,2,7
 mes 3
 mes 14,1,2,1
 mes 9,0
 loe setting_scan_count
 zeq *4
 ina characters_taken
 ine characters_taken
4
 loe setting_from_streams
 zeq *6
 loe setting_from_strings
 zeq *7
 ina source_string
 loe source_string
 zeq *7
6
 loe source_string
 loi 1
 zeq *12
 loe source_string
 dup 2
 adp 1
 ste source_string
 loi 1
 loc 1
 loc 2
 cii
 bra *1
12
 loc -1
 bra *1
7
 loe setting_library_streams
 zne *15
 cal $own_getchar
 lfr 2
 bra *1
15
 ina source_file
 loe source_file
 stl -2
 lil -2
 dec
 dup 2
 sil -2
 zlt *18
 lol -2
 lof 10
 dup 2
 adp 1
 lol -2
 stf 10
 loi 1
 bra *1
18
 lol -2
 cal $__fillbuf
 asp 2
 lfr 2
1
 ret 2
 end 2
 pro $put_back,0
 mes 3,0,2,0,2
 mes 3
 mes 9,2
 loe setting_scan_count
 zeq *4
 dee characters_taken
4
 lol 0
 loc -1
 beq *1
 loe setting_from_streams
 zeq *9
 loe setting_from_strings
 zeq *10
 loe source_string
 zeq *10
9
 loe source_string
 adp -1
 ste source_string
 bra *1
10
 loe setting_library_streams
 zeq *15
 loe source_file
 lol 0
 cal $ungetc
 asp 4
 bra *1
15
 loe input_next
 adp -1
 ste input_next
1
 ret 0
 end 0
 pro $is_space,0
 mes 3,0,2,0,2
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 loc 32
 beq *5
 lol 0
 loc 9
 sbi 2
 loc 2
 loc 2
 ciu
 loc 5
 cmu 2
 zge *4
5
 loc 1
 bra *1
4
 loc 0
1
 ret 2
 end 0
 pro $take_after_spaces,2
 mes 3,-2,2,0,3
 mes 3
 mes 9,0
5
 cal $take
 lfr 2
 stl -2
 lol -2
 cal $is_space
 asp 2
 lfr 2
 zne *5
 lol -2
 ret 2
 end 2
 pro $store_number,0
 mes 3,4,4,0,3
 mes 3,0,2,2,3
 mes 3,2,2,0,1
 mes 3
 mes 9,8
 loe setting_scan_long
 zeq *7
 lol 2
 loc 108
 bne *7
 ldl 4
 lol 0
 sti 4
 bra *1
7
 ldl 4
 loc 4
 loc 2
 cuu
 sil 0
1
 ret 0
 end 0
 pro $scan_number,14
 mes 3,8,2,0,1
 mes 3,4,2,0,13
 mes 3,6,2,2,2
 mes 3,0,2,0,12
 mes 3,2,2,0,6
 mes 3,-8,2,0,2
 mes 3,-6,2,0,8
 mes 3,-4,2,0,5
 mes 3,-2,2,0,2
 mes 3
 mes 14,43,2,1
 mes 14,9,2,1
 mes 14,47,2,1
 mes 14,60,2,1
 mes 14,27,2,1
 mes 14,33,2,1
 mes 9,10
 lol 0
 stl -2
 zrl -4
 loc 10
 stl -6
 lol 0
 loc 45
 beq *3
 lol 0
 loc 43
 bne *4
3
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 4
 zeq *8
 cal $take
 lfr 2
 bra *9
8
 loc -1
9
 stl 0
4
 loe setting_scan_octal
 zeq *11
 lol 2
 loc 111
 bne *11
 loc 8
 stl -6
11
 loe setting_scan_hexadecimal
 zeq *15
 lol 2
 loc 32
 ior 2
 loc 120
 bne *15
 loc 16
 stl -6
15
 loe setting_scan_hexadecimal
 zne *22
 loe setting_scan_any_base
 zeq *19
22
 lol 0
 loc 48
 bne *19
 lol -6
 loc 16
 beq *18
 lol 2
 loc 105
 bne *19
18
 loc 1
 stl -4
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 4
 zeq *26
 cal $take
 lfr 2
 bra *27
26
 loc -1
27
 stl 0
 lol 0
 loc 32
 ior 2
 loc 120
 bne *29
 loc 16
 stl -6
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 4
 zeq *32
 cal $take
 lfr 2
 bra *33
32
 loc -1
33
 stl 0
 bra *19
29
 lol 2
 loc 105
 bne *19
 loc 8
 stl -6
19
 ldc 0
 sdl -14
 zrl -10
40
 loe setting_scan_hexadecimal
 zne *41
 loe setting_scan_any_base
 zeq *42
41
 lol 0
 cal $digit_value
 asp 2
 lfr 2
 bra *43
42
 lol 0
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
43
 dup 2
 stl -8
 lol -6
 cmu 2
 zge *37
 lol -8
 lol -6
 lal -14
 cal $append_digit
 asp 6
 loc 1
 stl -4
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 4
 zeq *46
 cal $take
 lfr 2
 bra *47
46
 loc -1
47
 stl 0
 bra *40
37
 loe setting_scan_count
 zeq *48
 lol 4
 zeq *49
48
 lol 0
 cal $put_back
 asp 2
49
 lol -4
 zeq *53
 loe setting_scan_skip
 zeq *52
 lol 6
 zeq *53
52
 lol 2
 loc 100
 beq *59
 lol 2
 loc 105
 bne *58
59
 loc 1
 bra *60
58
 loc 0
60
 lol -2
 lal -14
 cal $finish_number
 asp 6
 lfr 4
 lol 8
 lol 6
 cal $store_number
 asp 8
53
 lol -4
 ret 2
 end 14
 pro $is_in_set,8
 mes 3,0,2,2,16
 mes 3,2,2,0,4
 mes 3,-8,2,0,3
 mes 3,-6,2,0,4
 mes 3,-4,2,0,3
 mes 3,-2,2,0,7
 mes 3
 mes 14,19,2,1
 mes 9,4
 zrl -2
 lol 0
 loi 1
 loc 1
 loc 2
 cii
 loc 94
 cms 2
 teq
 stl -4
 lol 0
 lol -4
 ads 2
 stl 0
 lol 0
 loi 1
 loc 93
 bne *7
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 lol 2
 cms 2
 teq
 stl -2
7
 lol 0
 loi 1
 loc 93
 beq *6
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 stl -6
 lol -6
 stl -8
 lol 0
 loi 1
 loc 45
 bne *10
 lol 0
 adp 1
 stl 0
 lol 0
 loi 1
 loc 93
 beq *13
 lol 0
 loi 1
 loc 1
 loc 2
 cii
 lol -6
 blt *13
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 stl -8
 bra *10
13
 lol 2
 loc 45
 cms 2
 teq
 lol -2
 ior 2
 stl -2
10
 lol 2
 lol -6
 blt *17
 lol 2
 lol -8
 bgt *17
 loc 1
 bra *19
17
 loc 0
19
 lol -2
 ior 2
 stl -2
 bra *7
6
 lol -2
 lol -4
 cms 2
 tne
 ret 2
 end 8
 pro $after_set,0
 mes 3,0,2,2,7
 mes 3
 mes 9,2
 lol 0
 lol 0
 loi 1
 loc 1
 loc 2
 cii
 loc 94
 cms 2
 teq
 ads 2
 stl 0
5
 lol 0
 adp 1
 stl 0
 lol 0
 loi 1
 loc 93
 bne *5
 lol 0
 adp 1
 ret 2
 end 0
 pro $scan_text,4
 mes 3,8,2,2,2
 mes 3,4,2,0,4
 mes 3,6,2,2,5
 mes 3,0,2,0,8
 mes 3,2,2,0,2
 mes 3,-4,2,0,3
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 14,6,2,1
 mes 14,10,2,1
 mes 14,24,2,1
 mes 14,28,2,1
 mes 9,10
 loe setting_scan_set
 zeq *4
 lol 2
 loc 91
 bne *4
 loc 1
 bra *6
4
 loc 0
6
 stl -2
 loe setting_scan_character
 zeq *8
 lol 2
 loc 99
 bne *8
 loc 1
 bra *10
8
 loc 0
10
 stl -4
 lol -2
 zeq *17
 lol 0
 lol 8
 cal $is_in_set
 asp 4
 lfr 2
 zne *17
 lol 0
 cal $put_back
 asp 2
 loc 0
 bra *1
17
 loe setting_scan_skip
 zeq *18
 lol 6
 zeq *19
18
 lol 0
 lol 6
 sti 1
 lol 6
 adp 1
 stl 6
19
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 4
 zeq *23
 cal $take
 lfr 2
 bra *24
23
 loc -1
24
 stl 0
 lol 0
 loc -1
 beq *15
 lol -2
 zeq *27
 lol 0
 lol 8
 cal $is_in_set
 asp 4
 lfr 2
 bra *28
27
 lol -4
 zne *31
 lol 0
 cal $is_space
 asp 2
 lfr 2
 zne *30
31
 loc 1
 bra *28
30
 loc 0
28
 zne *17
15
 loe setting_scan_count
 zeq *33
 lol 4
 zeq *34
33
 lol 0
 cal $put_back
 asp 2
34
 lol -4
 zne *38
 loe setting_scan_skip
 zeq *37
 lol 6
 zeq *38
37
 loc 0
 lol 6
 sti 1
38
 loc 1
1
 ret 2
 end 4
 pro $scan_formatted,16
 mes 3,0,2,2,16
 mes 3,2,2,2,3
 mes 3,-16,2,2,6
 mes 3,-14,2,0,8
 mes 3,-12,2,0,4
 mes 3,-10,2,0,4
 mes 3,-8,2,0,25
 mes 3,-6,2,0,14
 mes 3,-4,2,0,4
 mes 3,-2,2,0,4
 mes 3
 mes 14,1,2,1
 mes 14,83,2,1
 mes 14,101,2,1
 mes 9,4
 zrl -2
 zrl -4
 zrl -6
 loe setting_scan_count
 zeq *7
 zre characters_taken
7
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 dup 2
 stl -8
 zeq *6
 zrl -10
 zrl -12
 zrl -14
 zrl -16
 lol -8
 cal $is_space
 asp 2
 lfr 2
 zeq *10
13
 lol 0
 loi 1
 loc 1
 loc 2
 cii
 cal $is_space
 asp 2
 lfr 2
 zeq *12
 lol 0
 adp 1
 stl 0
 bra *13
12
 cal $take_after_spaces
 lfr 2
 stl -6
 lol -6
 cal $put_back
 asp 2
 bra *7
10
 loe setting_scan_literal
 zeq *16
 lol -8
 loc 37
 beq *16
 cal $take
 lfr 2
 stl -6
 lol -6
 lol -8
 beq *7
 lol -6
 cal $put_back
 asp 2
 bra *6
16
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 stl -8
 loe setting_scan_percent
 zeq *23
 lol -8
 loc 37
 bne *23
 cal $take
 lfr 2
 stl -6
 lol -6
 loc 37
 bne *6
 bra *7
23
 loe setting_scan_skip
 zeq *36
 lol -8
 loc 42
 bne *36
 loc 1
 stl -10
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 stl -8
36
 loe setting_scan_width
 zeq *33
 lol -8
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *33
 lol -14
 loc 10
 mlu 2
 lol -8
 loc 2
 loc 2
 ciu
 adu 2
 loc 48
 sbu 2
 stl -14
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 stl -8
 bra *36
33
 loe setting_scan_short
 zeq *41
 lol -8
 loc 104
 beq *38
41
 loe setting_scan_long
 zeq *39
 lol -8
 loc 108
 bne *39
38
 lol -8
 stl -12
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 loc 1
 loc 2
 cii
 stl -8
39
 lol -10
 zne *45
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 stl -16
45
 loe setting_scan_count
 zeq *48
 lol -8
 loc 110
 bne *48
 lol -16
 zeq *52
 loe characters_taken
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
 lol -12
 lol -16
 cal $store_number
 asp 8
52
 loc 1
 stl -4
 bra *7
48
 loe setting_scan_character
 zeq *57
 lol -8
 loc 99
 beq *54
57
 loe setting_scan_set
 zeq *55
 lol -8
 loc 91
 bne *55
54
 cal $take
 lfr 2
 stl -6
 bra *56
55
 cal $take_after_spaces
 lfr 2
 stl -6
56
 lol -6
 loc -1
 beq *6
 loe setting_scan_string
 zne *66
 loe setting_scan_character
 zne *66
 loe setting_scan_set
 zeq *64
66
 loe setting_scan_decimal
 zne *71
 loe setting_scan_octal
 zne *71
 loe setting_scan_hexadecimal
 zne *71
 loe setting_scan_any_base
 zeq *63
71
 loe setting_scan_string
 zeq *70
 lol -8
 loc 115
 beq *63
70
 loe setting_scan_character
 zeq *69
 lol -8
 loc 99
 beq *63
69
 loe setting_scan_set
 zeq *64
 lol -8
 loc 91
 bne *64
63
 lol -14
 zne *79
 loe setting_scan_character
 zeq *82
 lol -8
 loc 99
 bne *82
 loc 1
 bra *83
82
 loc 65535
83
 stl -14
79
 lol 0
 lol -16
 lol -14
 lol -8
 lol -6
 cal $scan_text
 asp 10
 lfr 2
 zeq *6
 loe setting_scan_set
 zeq *65
 lol -8
 loc 91
 bne *65
 lol 0
 cal $after_set
 asp 2
 lfr 2
 stl 0
 bra *65
64
 loe setting_scan_decimal
 zne *95
 loe setting_scan_octal
 zne *95
 loe setting_scan_hexadecimal
 zne *95
 loe setting_scan_any_base
 zeq *6
95
 lol -12
 lol -16
 lol -14
 zeq *100
 lol -14
 bra *101
100
 loc 512
101
 lol -8
 lol -6
 cal $scan_number
 asp 10
 lfr 2
 zeq *6
65
 loc 1
 stl -4
 lol -10
 teq
 lol -2
 adi 2
 stl -2
 bra *7
6
 lol -6
 loc -1
 bne *103
 lol -4
 zne *103
 loc -1
 bra *1
103
 lol -2
1
 ret 2
 end 16
 exp $own_sscanf
 pro $own_sscanf,0
 mes 3,0,2,2,1
 mes 3
 mes 9,4
 lol 0
 ste source_string
 lal 4
 lol 2
 cal $scan_formatted
 asp 4
 lfr 2
 ret 2
 end 0
 exp $own_vfscanf
 pro $own_vfscanf,0
 mes 3,4,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 loe setting_from_strings
 zeq *4
 zre source_string
4
 loe setting_library_streams
 zeq *7
 lol 0
 ste source_file
7
 lol 4
 lol 2
 cal $scan_formatted
 asp 4
 lfr 2
 ret 2
 end 0
 exp $own_fscanf
 pro $own_fscanf,0
 mes 3,0,2,2,1
 mes 3
 mes 9,4
 lal 4
 lol 2
 lol 0
 cal $own_vfscanf
 asp 6
 lfr 2
 ret 2
 end 0
 exp $own_scanf
 pro $own_scanf,0
 mes 3
 mes 14,1,2,1
 mes 9,2
 loe setting_library_streams
 zeq *4
 lal 2
 lol 0
 lae __stdin
 cal $own_vfscanf
 asp 6
 lfr 2
 bra *1
4
 lal 2
 lol 0
 loc 0
 cal $own_vfscanf
 asp 6
 lfr 2
1
 ret 2
 end 0
characters_taken
 bss 2,0,1
source_file
 bss 2,0,1
source_string
 bss 2,0,1
 mes 4,0,'scan.c\000'
