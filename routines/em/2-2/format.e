; Made from routines/format.c by tools/compile-routines.
 mes 2,2,2
 pro $put_checked,0
 mes 3,0,2,0,1
 mes 3
 mes 14,9,2,1
 mes 9,2
 lol 0
 cal $put_byte
 asp 2
 loe setting_checks_errors
 zeq *1
 loe setting_standard_output
 zeq *8
 loe setting_standard_error
 zne *8
 loe setting_to_strings
 zne *8
 lae own_stdout
 bra *9
8
 loe selected
9
 lof 4
 loc 32
 and 2
 zeq *1
 loc 1
 ste output_failed
1
 ret 0
 end 0
 pro $read_flags,0
 mes 3,0,2,2,2
 mes 3,2,2,2,16
 mes 3
 mes 9,4
 loc 0
 dup 2
 lol 2
 stf 8
 dup 2
 lol 2
 stf 4
 lol 2
 stf 2
 loc 32
 lol 2
 stf 6
6
 loe setting_left
 zeq *8
 lil 2
 loc 45
 bne *8
 loc 1
 lol 2
 stf 2
 bra *4
8
 loe setting_zeros
 zeq *12
 lil 2
 loc 48
 bne *12
 loc 48
 lol 2
 stf 6
 bra *4
12
 loe setting_signs
 zeq *16
 lil 2
 loc 43
 beq *15
 lil 2
 loc 32
 bne *16
15
 lil 2
 lol 2
 lof 8
 ior 2
 lol 2
 stf 8
 bra *4
16
 loe setting_alternate
 zeq *1
 lil 2
 loc 35
 bne *1
 loc 1
 lol 2
 stf 4
4
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
 bra *6
1
 ret 0
 end 0
 pro $read_width,0
 mes 3,0,2,2,7
 mes 3,2,2,2,13
 mes 3
 mes 9,4
 loc 0
 lol 2
 stf 10
 loe setting_width_argument
 zeq *4
 lil 2
 loc 42
 bne *4
 lol 0
 lof 2
 adp 2
 lol 0
 stf 2
 lol 0
 lof 2
 lof -2
 lol 2
 stf 10
 lol 2
 lof 10
 zge *8
 lol 2
 lof 10
 loc 2
 loc 2
 ciu
 ngi 2
 loc 2
 loc 2
 cui
 lol 2
 stf 10
 loc 1
 lol 2
 stf 2
8
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
 bra *1
4
 loe setting_width
 zeq *1
16
 lil 2
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *1
 lol 2
 lof 10
 loc 10
 mli 2
 lil 2
 adi 2
 loc 48
 sbi 2
 lol 2
 stf 10
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
 bra *16
1
 ret 0
 end 0
 pro $read_precision,0
 mes 3,0,2,2,9
 mes 3,2,2,2,12
 mes 3
 mes 9,4
 loc -1
 lol 2
 stf 12
 loe setting_string_precision
 zne *6
 loe setting_number_precision
 zeq *1
6
 lil 2
 loc 46
 bne *1
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
 loe setting_precision_argument
 zeq *9
 lil 2
 loc 42
 bne *9
 lol 0
 lof 2
 adp 2
 lol 0
 stf 2
 lol 0
 lof 2
 lof -2
 lol 2
 stf 12
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
 bra *1
9
 loc 0
 lol 2
 stf 12
15
 lil 2
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *1
 lol 2
 lof 12
 loc 10
 mli 2
 lil 2
 adi 2
 loc 48
 sbi 2
 lol 2
 stf 12
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
 bra *15
1
 ret 0
 end 0
 pro $read_size,0
 mes 3,0,2,2,2
 mes 3,2,2,2,6
 mes 3
 mes 9,4
 loc 0
 lol 2
 stf 14
 loe setting_short
 zeq *6
 lil 2
 loc 104
 beq *3
6
 loe setting_long
 zeq *1
 lil 2
 loc 108
 bne *1
3
 lil 2
 lol 2
 stf 14
 lil 0
 dup 2
 adp 1
 sil 0
 loi 1
 sil 2
1
 ret 0
 end 0
 pro $take_digits,8
 mes 3,0,2,2,6
 mes 3,2,2,2,8
 mes 3,-8,4,0,5
 mes 3,-4,2,0,8
 mes 3,-2,2,0,5
 mes 3
 mes 14,1,2,1
 mes 14,9,2,1
 mes 9,4
 loe setting_signed
 zeq *4
 loe setting_unsigned
 zne *7
 loe setting_pointer
 zeq *5
7
 lil 2
 loc 100
 beq *5
 lil 2
 loc 105
 bne *4
5
 loc 1
 bra *9
4
 loc 0
9
 stl -2
 loe setting_signs
 zeq *11
 lol -2
 zne *11
 loc 0
 lol 2
 stf 8
11
 loe setting_long
 zeq *15
 lol 2
 lof 14
 loc 108
 bne *15
 lol 0
 lof 2
 adp 4
 lol 0
 stf 2
 lol 0
 lof 2
 ldf -4
 sdl -8
 lol -2
 zeq *19
 ldl -8
 loc 4
 loc 4
 cui
 ldc 0
 cmi 4
 zge *19
 ldl -8
 ngi 4
 sdl -8
 loc 45
 lol 2
 stf 8
19
 lil 2
 ldl -8
 cal $long_digits
 asp 6
 lfr 2
 bra *1
15
 lol 0
 lof 2
 adp 2
 lol 0
 stf 2
 lol 0
 lof 2
 lof -2
 stl -4
 lol -2
 zeq *29
 lol -4
 loc 2
 loc 2
 cui
 zge *29
 lol -4
 ngi 2
 stl -4
 loc 45
 lol 2
 stf 8
29
 lil 2
 lol -4
 cal $word_digits
 asp 4
 lfr 2
1
 ret 2
 end 8
 pro $fill_to_precision,0
 mes 3,0,2,2,9
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 0
 loi 1
 loc 48
 bne *7
 lol 0
 adp 1
 stl 0
7
 lae digit_buffer+64
 lol 0
 sbs 2
 lol 2
 bge *6
 lol 0
 lae digit_buffer+2
 beq *6
 loc 48
 lol 0
 adp -1
 stl 0
 lol 0
 sti 1
 bra *7
6
 lol 0
 ret 2
 end 0
 pro $take_number,4
 mes 3,0,2,2,8
 mes 3,2,2,2,23
 mes 3,-4,2,0,3
 mes 3,-2,2,2,14
 mes 3
 mes 14,14,2,1
 mes 14,53,2,1
 mes 9,4
 loe setting_pointer
 zeq *4
 lil 2
 loc 112
 bne *4
 loc 120
 sil 2
 loc 1
 lol 2
 stf 4
4
 lol 2
 lol 0
 cal $take_digits
 asp 4
 lfr 2
 stl -2
 lol 2
 lof 4
 zeq *11
 lil 2
 loc 32
 ior 2
 loc 120
 bne *11
 lol -2
 loi 1
 loc 48
 beq *11
 loc 1
 bra *14
11
 loc 0
14
 stl -4
 loe setting_number_precision
 zeq *16
 lol 2
 lof 12
 zlt *16
 lol 2
 lof 12
 lol -2
 cal $fill_to_precision
 asp 4
 lfr 2
 stl -2
 loc 32
 lol 2
 stf 6
16
 lol -4
 zeq *20
 lil 2
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol -2
 adp -1
 stl -2
 lol -2
 sti 1
20
 lol -4
 zne *22
 lol 2
 lof 4
 zeq *23
 lil 2
 loc 111
 bne *23
22
 loc 48
 lol -2
 adp -1
 stl -2
 lol -2
 sti 1
23
 loe setting_signed
 zeq *28
 lol 2
 lof 8
 zeq *28
 loe setting_zeros
 zeq *32
 lol 2
 lof 6
 loc 48
 bne *32
 lol 2
 lof 2
 zne *32
 loe setting_quick
 zeq *40
 loe setting_checks_errors
 zne *40
 loe setting_library_streams
 zne *40
 lol 2
 lof 8
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol 0
 lof 4
 dup 2
 adp 1
 lol 0
 stf 4
 sti 1
 lol 2
 lof 8
 loc 10
 beq *47
 loe setting_standard_output
 zeq *51
 loe setting_standard_error
 zne *51
 loe setting_to_strings
 zeq *52
51
 loe selected_limit
 bra *53
52
 loe setting_console
 zeq *57
 loe setting_unbuffers
 zne *57
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *53
57
 loe only_limit
53
 lol 0
 lof 4
 bne *41
47
 lol 0
 lof 4
 cal $spill
 asp 2
 lfr 2
 lol 0
 stf 4
 bra *41
40
 loe setting_checks_errors
 zeq *61
 lol 2
 lof 8
 cal $put_checked
 asp 2
 bra *41
61
 lol 2
 lof 8
 cal $put_byte
 asp 2
41
 loe setting_counts
 zeq *36
 lol 0
 lof 6
 inc
 lol 0
 stf 6
36
 lol 2
 lof 10
 dec
 lol 2
 stf 10
 bra *28
32
 lol 2
 lof 8
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol -2
 adp -1
 stl -2
 lol -2
 sti 1
28
 lol -2
 ret 2
 end 4
 pro $store_count,2
 mes 3,0,2,2,6
 mes 3,2,2,0,2
 mes 3,-2,2,2,4
 mes 3
 mes 9,4
 lol 0
 lof 2
 adp 2
 lol 0
 stf 2
 lol 0
 lof 2
 lof -2
 stl -2
 loe setting_checks_errors
 zeq *4
 loe output_failed
 zne *1
4
 lol 2
 loc 104
 bne *8
 lol 0
 lof 6
 sil -2
 bra *1
8
 lol 2
 loc 108
 bne *11
 lol 0
 lof 6
 loc 2
 loc 4
 cii
 lol -2
 sti 4
 bra *1
11
 lol 0
 lof 6
 sil -2
1
 ret 0
 end 2
 pro $string_end,0
 mes 3,0,2,2,4
 mes 3,2,2,0,3
 mes 3
 mes 9,4
6
 loe setting_string_precision
 zeq *7
 lol 2
 zeq *3
7
 lol 0
 loi 1
 zeq *3
 lol 2
 loc 1
 sbu 2
 stl 2
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol 0
 ret 2
 end 0
 pro $put_padded,4
 mes 3,4,2,2,5
 mes 3,6,2,2,2
 mes 3,0,2,2,21
 mes 3,2,2,2,6
 mes 3,-4,2,0,5
 mes 3,-2,2,0,7
 mes 3
 mes 14,62,2,1
 mes 14,99,2,1
 mes 14,28,2,1
 mes 9,8
 lol 2
 lof 10
 lol 6
 lol 4
 sbs 2
 sbi 2
 stl -2
 loe setting_width
 zne *6
 loe setting_width_argument
 zeq *44
6
 lol 2
 lof 2
 zne *44
9
 del -2
 lol -2
 zlt *44
 loe setting_quick
 zeq *15
 loe setting_checks_errors
 zne *15
 loe setting_library_streams
 zne *15
 lol 2
 lof 6
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol 0
 lof 4
 dup 2
 adp 1
 lol 0
 stf 4
 sti 1
 lol 2
 lof 6
 loc 10
 beq *22
 loe setting_standard_output
 zeq *26
 loe setting_standard_error
 zne *26
 loe setting_to_strings
 zeq *27
26
 loe selected_limit
 bra *28
27
 loe setting_console
 zeq *32
 loe setting_unbuffers
 zne *32
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *28
32
 loe only_limit
28
 lol 0
 lof 4
 bne *16
22
 lol 0
 lof 4
 cal $spill
 asp 2
 lfr 2
 lol 0
 stf 4
 bra *16
15
 loe setting_checks_errors
 zeq *36
 lol 2
 lof 6
 cal $put_checked
 asp 2
 bra *16
36
 lol 2
 lof 6
 cal $put_byte
 asp 2
16
 loe setting_counts
 zeq *9
 lol 0
 lof 6
 inc
 lol 0
 stf 6
 bra *9
44
 lol 4
 lol 6
 beq *41
 lol 4
 loi 1
 stl -4
 loe setting_quick
 zeq *49
 loe setting_checks_errors
 zne *49
 loe setting_library_streams
 zne *49
 lol -4
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol 0
 lof 4
 dup 2
 adp 1
 lol 0
 stf 4
 sti 1
 lol -4
 loc 10
 beq *56
 loe setting_standard_output
 zeq *60
 loe setting_standard_error
 zne *60
 loe setting_to_strings
 zeq *61
60
 loe selected_limit
 bra *62
61
 loe setting_console
 zeq *66
 loe setting_unbuffers
 zne *66
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *62
66
 loe only_limit
62
 lol 0
 lof 4
 bne *50
56
 lol 0
 lof 4
 cal $spill
 asp 2
 lfr 2
 lol 0
 stf 4
 bra *50
49
 loe setting_checks_errors
 zeq *70
 lol -4
 cal $put_checked
 asp 2
 bra *50
70
 lol -4
 cal $put_byte
 asp 2
50
 loe setting_counts
 zeq *42
 lol 0
 lof 6
 inc
 lol 0
 stf 6
42
 lol 4
 adp 1
 stl 4
 bra *44
41
 loe setting_left
 zeq *78
 loe setting_width
 zne *81
78
 loe setting_width_argument
 zeq *1
81
 del -2
 lol -2
 zlt *1
 loe setting_quick
 zeq *87
 loe setting_checks_errors
 zne *87
 loe setting_library_streams
 zne *87
 loc 32
 lol 0
 lof 4
 dup 2
 adp 1
 lol 0
 stf 4
 sti 1
 loe setting_standard_output
 zeq *97
 loe setting_standard_error
 zne *97
 loe setting_to_strings
 zeq *98
97
 loe selected_limit
 bra *99
98
 loe setting_console
 zeq *103
 loe setting_unbuffers
 zne *103
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *99
103
 loe only_limit
99
 lol 0
 lof 4
 bne *88
 lol 0
 lof 4
 cal $spill
 asp 2
 lfr 2
 lol 0
 stf 4
 bra *88
87
 loe setting_checks_errors
 zeq *107
 loc 32
 cal $put_checked
 asp 2
 bra *88
107
 loc 32
 cal $put_byte
 asp 2
88
 loe setting_counts
 zeq *81
 lol 0
 lof 6
 inc
 lol 0
 stf 6
 bra *81
1
 ret 0
 end 4
 pro $put_field,6
 mes 3,0,2,2,16
 mes 3,2,2,2,9
 mes 3,-6,2,0,5
 mes 3,-4,2,2,3
 mes 3,-2,2,2,9
 mes 3
 mes 14,51,2,1
 mes 9,4
 lae digit_buffer+64
 stl -4
 loe setting_count_so_far
 zeq *4
 lil 2
 loc 110
 beq *3
 loe setting_signed
 zne *4
 loe setting_unsigned
 zne *4
 loe setting_pointer
 zne *4
 loe setting_string
 zne *4
 loe setting_character
 zne *4
3
 lol 2
 lof 14
 lol 0
 cal $store_count
 asp 4
 bra *1
4
 loe setting_string
 zeq *13
 lil 2
 loc 115
 beq *12
 loe setting_signed
 zne *13
 loe setting_unsigned
 zne *13
 loe setting_pointer
 zne *13
 loe setting_character
 zne *13
12
 lol 0
 lof 2
 adp 2
 lol 0
 stf 2
 lol 0
 lof 2
 lof -2
 stl -2
 lol -2
 zne *21
 ina .1
 lae .1
 stl -2
21
 loe setting_quick
 zeq *24
 loe setting_checks_errors
 zne *24
 loe setting_library_streams
 zne *24
 loe setting_to_strings
 zne *24
 lol 2
 lof 10
 zne *24
 lol 2
 lof 12
 zge *24
32
 lol -2
 dup 2
 adp 1
 stl -2
 loi 1
 dup 2
 stl -6
 zeq *1
 loe setting_quick
 zeq *38
 loe setting_checks_errors
 zne *38
 loe setting_library_streams
 zne *38
 lol -6
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol 0
 lof 4
 dup 2
 adp 1
 lol 0
 stf 4
 sti 1
 lol -6
 loc 10
 beq *45
 loe setting_standard_output
 zeq *49
 loe setting_standard_error
 zne *49
 loe setting_to_strings
 zeq *50
49
 loe selected_limit
 bra *51
50
 loe setting_console
 zeq *55
 loe setting_unbuffers
 zne *55
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *51
55
 loe only_limit
51
 lol 0
 lof 4
 bne *39
45
 lol 0
 lof 4
 cal $spill
 asp 2
 lfr 2
 lol 0
 stf 4
 bra *39
38
 loe setting_checks_errors
 zeq *59
 lol -6
 cal $put_checked
 asp 2
 bra *39
59
 lol -6
 cal $put_byte
 asp 2
39
 loe setting_counts
 zeq *32
 lol 0
 lof 6
 inc
 lol 0
 stf 6
 bra *32
24
 lol 2
 lof 12
 loc 2
 loc 2
 ciu
 lol -2
 cal $string_end
 asp 4
 lfr 2
 stl -4
 bra *14
13
 loe setting_signed
 zne *67
 loe setting_unsigned
 zne *67
 loe setting_pointer
 zeq *64
67
 loe setting_character
 zeq *65
 lil 2
 loc 99
 bne *65
64
 lol 0
 lof 2
 adp 2
 lol 0
 stf 2
 lol 0
 lof 2
 lof -2
 loc 2
 loc 2
 ciu
 lae digit_buffer+63
 sti 1
 lae digit_buffer+63
 stl -2
 bra *14
65
 lol 2
 lol 0
 cal $take_number
 asp 4
 lfr 2
 stl -2
14
 lol -4
 lol -2
 lol 2
 lol 0
 cal $put_padded
 asp 8
1
 ret 0
 end 6
.1
 rom '(null)\000'
 pro $put_formatted,26
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3,-26,2,0,8
 mes 3
 mes 14,1,2,1
 mes 14,5,2,1
 mes 14,10,2,1
 mes 14,51,2,1
 mes 14,71,2,1
 mes 9,4
 lol 0
 stl -8
 lol 2
 stl -6
 loe setting_quick
 zeq *4
 loe setting_checks_errors
 zne *4
 loe setting_library_streams
 zne *4
 loe setting_standard_output
 zeq *9
 loe setting_standard_error
 zne *9
 loe setting_to_strings
 zne *9
 lae only_next
 bra *10
9
 lae selected_next
10
 loi 2
 bra *5
4
 loc 0
5
 stl -4
 zrl -2
14
 lol -8
 dup 2
 adp 1
 stl -8
 loi 1
 dup 2
 stl -26
 zeq *13
 loe setting_signed
 zne *21
 loe setting_unsigned
 zne *21
 loe setting_pointer
 zne *21
 loe setting_string
 zne *21
 loe setting_character
 zne *21
 loe setting_count_so_far
 zne *21
 loe setting_percent
 zeq *36
21
 lol -26
 loc 37
 bne *36
 lol -8
 dup 2
 adp 1
 stl -8
 loi 1
 dup 2
 stl -26
 loc 37
 bne *19
 loe setting_percent
 zne *36
19
 loe setting_signed
 zne *17
 loe setting_unsigned
 zne *17
 loe setting_pointer
 zne *17
 loe setting_string
 zne *17
 loe setting_character
 zne *17
 loe setting_count_so_far
 zne *17
36
 loe setting_quick
 zeq *38
 loe setting_checks_errors
 zne *38
 loe setting_library_streams
 zne *38
 lol -26
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol -4
 dup 2
 adp 1
 stl -4
 sti 1
 lol -26
 loc 10
 beq *45
 loe setting_standard_output
 zeq *49
 loe setting_standard_error
 zne *49
 loe setting_to_strings
 zeq *50
49
 loe selected_limit
 bra *51
50
 loe setting_console
 zeq *55
 loe setting_unbuffers
 zne *55
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *51
55
 loe only_limit
51
 lol -4
 bne *39
45
 lol -4
 cal $spill
 asp 2
 lfr 2
 stl -4
 bra *39
38
 loe setting_checks_errors
 zeq *59
 lol -26
 cal $put_checked
 asp 2
 bra *39
59
 lol -26
 cal $put_byte
 asp 2
39
 loe setting_counts
 zeq *14
 inl -2
 bra *14
17
 lol -26
 stl -24
 lal -24
 lal -8
 cal $read_flags
 asp 4
 lal -24
 lal -8
 cal $read_width
 asp 4
 lal -24
 lal -8
 cal $read_precision
 asp 4
 lal -24
 lal -8
 cal $read_size
 asp 4
 lal -24
 lal -8
 cal $put_field
 asp 4
 bra *14
13
 loe setting_quick
 zeq *65
 loe setting_checks_errors
 zne *65
 loe setting_library_streams
 zne *65
 lol -4
 loe setting_standard_output
 zeq *70
 loe setting_standard_error
 zne *70
 loe setting_to_strings
 zne *70
 lae only_next
 bra *71
70
 lae selected_next
71
 sti 2
65
 loe setting_checks_errors
 zeq *75
 loe output_failed
 zeq *75
 loc -1
 bra *1
75
 lol -2
1
 ret 2
 end 26
 exp $own_vfprintf
 pro $own_vfprintf,0
 mes 3,4,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 lol 0
 cal $begin_output
 asp 2
 lol 4
 lol 2
 cal $put_formatted
 asp 4
 lfr 2
 ret 2
 end 0
 exp $own_fprintf
 pro $own_fprintf,0
 mes 3,0,2,2,1
 mes 3
 mes 9,4
 lal 4
 lol 2
 lol 0
 cal $own_vfprintf
 asp 6
 lfr 2
 ret 2
 end 0
 exp $own_vprintf
 pro $own_vprintf,0
 mes 3,0,2,2,2
 mes 3,2,2,2,2
 mes 3
 mes 14,1,2,1
 mes 9,4
 loe setting_library_streams
 zeq *4
 lol 2
 lol 0
 lae __stdout
 cal $own_vfprintf
 asp 6
 lfr 2
 bra *1
4
 lol 2
 lol 0
 lae own_stdout
 cal $own_vfprintf
 asp 6
 lfr 2
1
 ret 2
 end 0
 exp $own_printf
 pro $own_printf,0
 mes 3
 mes 9,2
 lal 2
 lol 0
 cal $own_vprintf
 asp 4
 lfr 2
 ret 2
 end 0
 exp $own_vsnprintf
 pro $own_vsnprintf,2
 mes 3,4,2,2,1
 mes 3,6,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,0,1
 mes 3,-2,2,0,2
 mes 3
 mes 9,8
 lol 2
 lol 0
 cal $begin_string
 asp 4
 lol 6
 lol 4
 cal $put_formatted
 asp 4
 lfr 2
 stl -2
 loc 0
 loe selected_next
 sti 1
 lol -2
 ret 2
 end 2
 exp $own_snprintf
 pro $own_snprintf,0
 mes 3,0,2,2,1
 mes 3,2,2,0,1
 mes 3
 mes 9,6
 lal 6
 lol 4
 lol 2
 lol 0
 cal $own_vsnprintf
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_vsprintf
 pro $own_vsprintf,0
 mes 3,4,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 lol 4
 lol 2
 loc 32767
 lol 0
 cal $own_vsnprintf
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_sprintf
 pro $own_sprintf,0
 mes 3,0,2,2,1
 mes 3
 mes 9,4
 lal 4
 lol 2
 loc 32767
 lol 0
 cal $own_vsnprintf
 asp 8
 lfr 2
 ret 2
 end 0
 mes 4,0,'format.c\000'
