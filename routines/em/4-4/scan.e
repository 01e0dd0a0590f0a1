; Made from routines/scan.c by tools/compile-routines.
 mes 2,4,4
 pro $take,4
 mes 3,-4,4,2,7
 mes 3
 mes 14,1,4,1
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
 dup 4
 adp 1
 ste source_string
 loi 1
 loc 1
 loc 4
 cii
 bra *1
12
 loc -1
 bra *1
7
 loe setting_library_streams
 zne *15
 cal $own_getchar
 lfr 4
 bra *1
15
 ina source_file
 loe source_file
 stl -4
 lil -4
 dec
 dup 4
 sil -4
 zlt *18
 lol -4
 lof 20
 dup 4
 adp 1
 lol -4
 stf 20
 loi 1
 bra *1
18
 lol -4
 cal $__fillbuf
 asp 4
 lfr 4
1
 ret 4
 end 4
 pro $put_back,0
 mes 3,0,4,0,2
 mes 3
 mes 9,4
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
 asp 8
 bra *1
15
 loe input_next
 adp -1
 ste input_next
1
 ret 0
 end 0
 pro $is_space,0
 mes 3,0,4,0,2
 mes 3
 mes 14,1,4,1
 mes 9,4
 lol 0
 loc 32
 beq *5
 lol 0
 loc 9
 sbi 4
 loc 4
 loc 4
 ciu
 loc 5
 cmu 4
 zge *4
5
 loc 1
 bra *1
4
 loc 0
1
 ret 4
 end 0
 pro $take_after_spaces,4
 mes 3,-4,4,0,3
 mes 3
 mes 9,0
5
 cal $take
 lfr 4
 stl -4
 lol -4
 cal $is_space
 asp 4
 lfr 4
 zne *5
 lol -4
 ret 4
 end 4
 pro $store_number,0
 mes 3,8,4,0,3
 mes 3,4,4,0,1
 mes 3,0,4,2,3
 mes 3
 mes 9,12
 loe setting_scan_short
 zeq *8
 lol 4
 loc 104
 bne *8
 lol 8
 loc 65535
 and 4
 lol 0
 sti 2
 bra *1
8
 lol 8
 sil 0
1
 ret 0
 end 0
 pro $scan_number,24
 mes 3,16,4,0,1
 mes 3,12,4,2,2
 mes 3,8,4,0,13
 mes 3,4,4,0,6
 mes 3,0,4,0,12
 mes 3,-16,4,0,2
 mes 3,-12,4,0,8
 mes 3,-8,4,0,5
 mes 3,-4,4,0,2
 mes 3
 mes 14,43,4,1
 mes 14,9,4,1
 mes 14,47,4,1
 mes 14,60,4,1
 mes 14,27,4,1
 mes 14,33,4,1
 mes 9,20
 lol 0
 stl -4
 zrl -8
 loc 10
 stl -12
 lol 0
 loc 45
 beq *3
 lol 0
 loc 43
 bne *4
3
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 8
 zeq *8
 cal $take
 lfr 4
 bra *9
8
 loc -1
9
 stl 0
4
 loe setting_scan_octal
 zeq *11
 lol 4
 loc 111
 bne *11
 loc 8
 stl -12
11
 loe setting_scan_hexadecimal
 zeq *15
 lol 4
 loc 32
 ior 4
 loc 120
 bne *15
 loc 16
 stl -12
15
 loe setting_scan_hexadecimal
 zne *22
 loe setting_scan_any_base
 zeq *19
22
 lol 0
 loc 48
 bne *19
 lol -12
 loc 16
 beq *18
 lol 4
 loc 105
 bne *19
18
 loc 1
 stl -8
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 8
 zeq *26
 cal $take
 lfr 4
 bra *27
26
 loc -1
27
 stl 0
 lol 0
 loc 32
 ior 4
 loc 120
 bne *29
 loc 16
 stl -12
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 8
 zeq *32
 cal $take
 lfr 4
 bra *33
32
 loc -1
33
 stl 0
 bra *19
29
 lol 4
 loc 105
 bne *19
 loc 8
 stl -12
19
 zrl -24
 zrl -20
40
 loe setting_scan_hexadecimal
 zne *41
 loe setting_scan_any_base
 zeq *42
41
 lol 0
 cal $digit_value
 asp 4
 lfr 4
 bra *43
42
 lol 0
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
43
 dup 4
 stl -16
 lol -12
 cmu 4
 zge *37
 lol -16
 lol -12
 lal -24
 cal $append_digit
 asp 12
 loc 1
 stl -8
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 8
 zeq *46
 cal $take
 lfr 4
 bra *47
46
 loc -1
47
 stl 0
 bra *40
37
 loe setting_scan_count
 zeq *48
 lol 8
 zeq *49
48
 lol 0
 cal $put_back
 asp 4
49
 lol -8
 zeq *53
 loe setting_scan_skip
 zeq *52
 lol 12
 zeq *53
52
 lol 4
 loc 100
 beq *59
 lol 4
 loc 105
 bne *58
59
 loc 1
 bra *60
58
 loc 0
60
 lol -4
 lal -24
 cal $finish_number
 asp 12
 lfr 4
 lol 16
 lol 12
 cal $store_number
 asp 12
53
 lol -8
 ret 4
 end 24
 pro $is_in_set,16
 mes 3,4,4,0,4
 mes 3,0,4,2,16
 mes 3,-16,4,0,3
 mes 3,-12,4,0,4
 mes 3,-8,4,0,3
 mes 3,-4,4,0,7
 mes 3
 mes 14,19,4,1
 mes 9,8
 zrl -4
 lol 0
 loi 1
 loc 1
 loc 4
 cii
 loc 94
 cms 4
 teq
 stl -8
 lol 0
 lol -8
 ads 4
 stl 0
 lol 0
 loi 1
 loc 93
 bne *7
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 lol 4
 cms 4
 teq
 stl -4
7
 lol 0
 loi 1
 loc 93
 beq *6
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 stl -12
 lol -12
 stl -16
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
 loc 4
 cii
 lol -12
 blt *13
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 stl -16
 bra *10
13
 lol 4
 loc 45
 cms 4
 teq
 lol -4
 ior 4
 stl -4
10
 lol 4
 lol -12
 blt *17
 lol 4
 lol -16
 bgt *17
 loc 1
 bra *19
17
 loc 0
19
 lol -4
 ior 4
 stl -4
 bra *7
6
 lol -4
 lol -8
 cms 4
 tne
 ret 4
 end 16
 pro $after_set,0
 mes 3,0,4,2,7
 mes 3
 mes 9,4
 lol 0
 lol 0
 loi 1
 loc 1
 loc 4
 cii
 loc 94
 cms 4
 teq
 ads 4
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
 ret 4
 end 0
 pro $scan_text,8
 mes 3,16,4,2,2
 mes 3,12,4,2,5
 mes 3,8,4,0,4
 mes 3,4,4,0,2
 mes 3,0,4,0,8
 mes 3,-8,4,0,3
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 14,6,4,1
 mes 14,10,4,1
 mes 14,24,4,1
 mes 14,28,4,1
 mes 9,20
 loe setting_scan_set
 zeq *4
 lol 4
 loc 91
 bne *4
 loc 1
 bra *6
4
 loc 0
6
 stl -4
 loe setting_scan_character
 zeq *8
 lol 4
 loc 99
 bne *8
 loc 1
 bra *10
8
 loc 0
10
 stl -8
 lol -4
 zeq *17
 lol 0
 lol 16
 cal $is_in_set
 asp 8
 lfr 4
 zne *17
 lol 0
 cal $put_back
 asp 4
 loc 0
 bra *1
17
 loe setting_scan_skip
 zeq *18
 lol 12
 zeq *19
18
 lol 0
 lol 12
 sti 1
 lol 12
 adp 1
 stl 12
19
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 8
 zeq *23
 cal $take
 lfr 4
 bra *24
23
 loc -1
24
 stl 0
 lol 0
 loc -1
 beq *15
 lol -4
 zeq *27
 lol 0
 lol 16
 cal $is_in_set
 asp 8
 lfr 4
 bra *28
27
 lol -8
 zne *31
 lol 0
 cal $is_space
 asp 4
 lfr 4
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
 lol 8
 zeq *34
33
 lol 0
 cal $put_back
 asp 4
34
 lol -8
 zne *38
 loe setting_scan_skip
 zeq *37
 lol 12
 zeq *38
37
 loc 0
 lol 12
 sti 1
38
 loc 1
1
 ret 4
 end 8
 pro $scan_formatted,32
 mes 3,4,4,2,3
 mes 3,0,4,2,16
 mes 3,-32,4,2,6
 mes 3,-28,4,0,8
 mes 3,-24,4,0,4
 mes 3,-20,4,0,4
 mes 3,-16,4,0,25
 mes 3,-12,4,0,14
 mes 3,-8,4,0,4
 mes 3,-4,4,0,4
 mes 3
 mes 14,1,4,1
 mes 14,83,4,1
 mes 14,101,4,1
 mes 9,8
 zrl -4
 zrl -8
 zrl -12
 loe setting_scan_count
 zeq *7
 zre characters_taken
7
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 dup 4
 stl -16
 zeq *6
 zrl -20
 zrl -24
 zrl -28
 zrl -32
 lol -16
 cal $is_space
 asp 4
 lfr 4
 zeq *10
13
 lol 0
 loi 1
 loc 1
 loc 4
 cii
 cal $is_space
 asp 4
 lfr 4
 zeq *12
 lol 0
 adp 1
 stl 0
 bra *13
12
 cal $take_after_spaces
 lfr 4
 stl -12
 lol -12
 cal $put_back
 asp 4
 bra *7
10
 loe setting_scan_literal
 zeq *16
 lol -16
 loc 37
 beq *16
 cal $take
 lfr 4
 stl -12
 lol -12
 lol -16
 beq *7
 lol -12
 cal $put_back
 asp 4
 bra *6
16
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 stl -16
 loe setting_scan_percent
 zeq *23
 lol -16
 loc 37
 bne *23
 cal $take
 lfr 4
 stl -12
 lol -12
 loc 37
 bne *6
 bra *7
23
 loe setting_scan_skip
 zeq *36
 lol -16
 loc 42
 bne *36
 loc 1
 stl -20
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 stl -16
36
 loe setting_scan_width
 zeq *33
 lol -16
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *33
 lol -28
 loc 10
 mlu 4
 lol -16
 loc 4
 loc 4
 ciu
 adu 4
 loc 48
 sbu 4
 stl -28
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 stl -16
 bra *36
33
 loe setting_scan_short
 zeq *41
 lol -16
 loc 104
 beq *38
41
 loe setting_scan_long
 zeq *39
 lol -16
 loc 108
 bne *39
38
 lol -16
 stl -24
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 loc 1
 loc 4
 cii
 stl -16
39
 lol -20
 zne *45
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 stl -32
45
 loe setting_scan_count
 zeq *48
 lol -16
 loc 110
 bne *48
 lol -32
 zeq *52
 loe characters_taken
 loc 4
 loc 4
 ciu
 lol -24
 lol -32
 cal $store_number
 asp 12
52
 loc 1
 stl -8
 bra *7
48
 loe setting_scan_character
 zeq *57
 lol -16
 loc 99
 beq *54
57
 loe setting_scan_set
 zeq *55
 lol -16
 loc 91
 bne *55
54
 cal $take
 lfr 4
 stl -12
 bra *56
55
 cal $take_after_spaces
 lfr 4
 stl -12
56
 lol -12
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
 lol -16
 loc 115
 beq *63
70
 loe setting_scan_character
 zeq *69
 lol -16
 loc 99
 beq *63
69
 loe setting_scan_set
 zeq *64
 lol -16
 loc 91
 bne *64
63
 lol -28
 zne *79
 loe setting_scan_character
 zeq *82
 lol -16
 loc 99
 bne *82
 loc 1
 bra *83
82
 loc 65535
83
 stl -28
79
 lol 0
 lol -32
 lol -28
 lol -16
 lol -12
 cal $scan_text
 asp 20
 lfr 4
 zeq *6
 loe setting_scan_set
 zeq *65
 lol -16
 loc 91
 bne *65
 lol 0
 cal $after_set
 asp 4
 lfr 4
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
 lol -24
 lol -32
 lol -28
 zeq *100
 lol -28
 bra *101
100
 loc 512
101
 lol -16
 lol -12
 cal $scan_number
 asp 20
 lfr 4
 zeq *6
65
 loc 1
 stl -8
 lol -20
 teq
 lol -4
 adi 4
 stl -4
 bra *7
6
 lol -12
 loc -1
 bne *103
 lol -8
 zne *103
 loc -1
 bra *1
103
 lol -4
1
 ret 4
 end 32
 exp $own_sscanf
 pro $own_sscanf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lol 0
 ste source_string
 lal 8
 lol 4
 cal $scan_formatted
 asp 8
 lfr 4
 ret 4
 end 0
 exp $own_vfscanf
 pro $own_vfscanf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 loe setting_from_strings
 zeq *4
 zre source_string
4
 loe setting_library_streams
 zeq *7
 lol 0
 ste source_file
7
 lol 8
 lol 4
 cal $scan_formatted
 asp 8
 lfr 4
 ret 4
 end 0
 exp $own_fscanf
 pro $own_fscanf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 lol 4
 lol 0
 cal $own_vfscanf
 asp 12
 lfr 4
 ret 4
 end 0
 exp $own_scanf
 pro $own_scanf,0
 mes 3
 mes 14,1,4,1
 mes 9,4
 loe setting_library_streams
 zeq *4
 lal 4
 lol 0
 lae __stdin
 cal $own_vfscanf
 asp 12
 lfr 4
 bra *1
4
 lal 4
 lol 0
 loc 0
 cal $own_vfscanf
 asp 12
 lfr 4
1
 ret 4
 end 0
characters_taken
 bss 4,0,1
source_file
 bss 4,0,1
source_string
 bss 4,0,1
 mes 4,0,'scan.c\000'
