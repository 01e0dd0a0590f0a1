; Made from routines/format.c by tools/compile-routines.
 mes 2,2,4
 pro $put_checked,0
 mes 3,0,2,0,1
 mes 3
 mes 14,9,4,1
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
 lde selected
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
 mes 3,4,4,2,16
 mes 3,0,4,2,2
 mes 3
 mes 9,8
 loc 0
 dup 2
 ldl 4
 stf 8
 dup 2
 ldl 4
 stf 4
 ldl 4
 stf 2
 loc 32
 ldl 4
 stf 6
6
 loe setting_left
 zeq *8
 lil 4
 loc 45
 bne *8
 loc 1
 ldl 4
 stf 2
 bra *4
8
 loe setting_zeros
 zeq *12
 lil 4
 loc 48
 bne *12
 loc 48
 ldl 4
 stf 6
 bra *4
12
 loe setting_signs
 zeq *16
 lil 4
 loc 43
 beq *15
 lil 4
 loc 32
 bne *16
15
 lil 4
 ldl 4
 lof 8
 ior 2
 ldl 4
 stf 8
 bra *4
16
 loe setting_alternate
 zeq *1
 lil 4
 loc 35
 bne *1
 loc 1
 ldl 4
 stf 4
4
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
 bra *6
1
 ret 0
 end 0
 pro $read_width,0
 mes 3,4,4,2,13
 mes 3,0,4,2,7
 mes 3
 mes 9,8
 loc 0
 ldl 4
 stf 10
 loe setting_width_argument
 zeq *4
 lil 4
 loc 42
 bne *4
 ldl 0
 ldf 4
 adp 2
 ldl 0
 sdf 4
 ldl 0
 ldf 4
 lof -2
 ldl 4
 stf 10
 ldl 4
 lof 10
 zge *8
 ldl 4
 lof 10
 loc 2
 loc 2
 ciu
 ngi 2
 loc 2
 loc 2
 cui
 ldl 4
 stf 10
 loc 1
 ldl 4
 stf 2
8
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
 bra *1
4
 loe setting_width
 zeq *1
16
 lil 4
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *1
 ldl 4
 lof 10
 loc 10
 mli 2
 lil 4
 adi 2
 loc 48
 sbi 2
 ldl 4
 stf 10
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
 bra *16
1
 ret 0
 end 0
 pro $read_precision,0
 mes 3,4,4,2,12
 mes 3,0,4,2,9
 mes 3
 mes 9,8
 loc -1
 ldl 4
 stf 12
 loe setting_string_precision
 zne *6
 loe setting_number_precision
 zeq *1
6
 lil 4
 loc 46
 bne *1
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
 loe setting_precision_argument
 zeq *9
 lil 4
 loc 42
 bne *9
 ldl 0
 ldf 4
 adp 2
 ldl 0
 sdf 4
 ldl 0
 ldf 4
 lof -2
 ldl 4
 stf 12
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
 bra *1
9
 loc 0
 ldl 4
 stf 12
15
 lil 4
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *1
 ldl 4
 lof 12
 loc 10
 mli 2
 lil 4
 adi 2
 loc 48
 sbi 2
 ldl 4
 stf 12
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
 bra *15
1
 ret 0
 end 0
 pro $read_size,0
 mes 3,4,4,2,6
 mes 3,0,4,2,2
 mes 3
 mes 9,8
 loc 0
 ldl 4
 stf 14
 loe setting_short
 zeq *6
 lil 4
 loc 104
 beq *3
6
 loe setting_long
 zeq *1
 lil 4
 loc 108
 bne *1
3
 lil 4
 ldl 4
 stf 14
 ldl 0
 loi 4
 dup 4
 adp 1
 ldl 0
 sti 4
 loi 1
 sil 4
1
 ret 0
 end 0
 pro $take_digits,8
 mes 3,4,4,2,8
 mes 3,0,4,2,6
 mes 3,-8,4,0,5
 mes 3,-4,2,0,8
 mes 3,-2,2,0,5
 mes 3
 mes 14,1,4,1
 mes 14,9,2,1
 mes 9,8
 loe setting_signed
 zeq *4
 loe setting_unsigned
 zne *7
 loe setting_pointer
 zeq *5
7
 lil 4
 loc 100
 beq *5
 lil 4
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
 ldl 4
 stf 8
11
 loe setting_long
 zeq *15
 ldl 4
 lof 14
 loc 108
 bne *15
 ldl 0
 ldf 4
 adp 4
 ldl 0
 sdf 4
 ldl 0
 ldf 4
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
 ldl 4
 stf 8
19
 lil 4
 ldl -8
 cal $long_digits
 asp 6
 lfr 4
 bra *1
15
 ldl 0
 ldf 4
 adp 2
 ldl 0
 sdf 4
 ldl 0
 ldf 4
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
 ldl 4
 stf 8
29
 lil 4
 lol -4
 cal $word_digits
 asp 4
 lfr 4
1
 ret 4
 end 8
 pro $fill_to_precision,0
 mes 3,4,2,0,1
 mes 3,0,4,2,9
 mes 3
 mes 9,6
 ldl 0
 loi 1
 loc 48
 bne *7
 ldl 0
 adp 1
 sdl 0
7
 lae digit_buffer+64
 ldl 0
 sbs 4
 lol 4
 loc 2
 loc 4
 cii
 cmi 4
 zge *6
 ldl 0
 lae digit_buffer+2
 cms 4
 zeq *6
 loc 48
 ldl 0
 adp -1
 sdl 0
 ldl 0
 sti 1
 bra *7
6
 ldl 0
 ret 4
 end 0
 pro $take_number,6
 mes 3,4,4,2,23
 mes 3,0,4,2,8
 mes 3,-6,2,0,3
 mes 3,-4,4,2,14
 mes 3
 mes 14,14,2,1
 mes 14,53,4,1
 mes 9,8
 loe setting_pointer
 zeq *4
 lil 4
 loc 112
 bne *4
 loc 120
 sil 4
 loc 1
 ldl 4
 stf 4
 loc 108
 ldl 4
 stf 14
4
 ldl 4
 ldl 0
 cal $take_digits
 asp 8
 lfr 4
 sdl -4
 ldl 4
 lof 4
 zeq *11
 lil 4
 loc 32
 ior 2
 loc 120
 bne *11
 ldl -4
 loi 1
 loc 48
 beq *11
 loc 1
 bra *14
11
 loc 0
14
 stl -6
 loe setting_number_precision
 zeq *16
 ldl 4
 lof 12
 zlt *16
 ldl 4
 lof 12
 ldl -4
 cal $fill_to_precision
 asp 6
 lfr 4
 sdl -4
 loc 32
 ldl 4
 stf 6
16
 lol -6
 zeq *20
 lil 4
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl -4
 adp -1
 sdl -4
 ldl -4
 sti 1
20
 lol -6
 zne *22
 ldl 4
 lof 4
 zeq *23
 lil 4
 loc 111
 bne *23
22
 loc 48
 ldl -4
 adp -1
 sdl -4
 ldl -4
 sti 1
23
 loe setting_signed
 zeq *28
 ldl 4
 lof 8
 zeq *28
 loe setting_zeros
 zeq *32
 ldl 4
 lof 6
 loc 48
 bne *32
 ldl 4
 lof 2
 zne *32
 loe setting_quick
 zeq *40
 loe setting_checks_errors
 zne *40
 loe setting_library_streams
 zne *40
 ldl 4
 lof 8
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl 0
 ldf 8
 dup 4
 adp 1
 ldl 0
 sdf 8
 sti 1
 ldl 4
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
 lde selected_limit
 bra *53
52
 loe setting_console
 zeq *57
 loe setting_unbuffers
 zne *57
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *53
57
 lde only_limit
53
 ldl 0
 ldf 8
 cms 4
 zne *41
47
 ldl 0
 ldf 8
 cal $spill
 asp 4
 lfr 4
 ldl 0
 sdf 8
 bra *41
40
 loe setting_checks_errors
 zeq *61
 ldl 4
 lof 8
 cal $put_checked
 asp 2
 bra *41
61
 ldl 4
 lof 8
 cal $put_byte
 asp 2
41
 loe setting_counts
 zeq *36
 ldl 0
 lof 12
 inc
 ldl 0
 stf 12
36
 ldl 4
 lof 10
 dec
 ldl 4
 stf 10
 bra *28
32
 ldl 4
 lof 8
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl -4
 adp -1
 sdl -4
 ldl -4
 sti 1
28
 ldl -4
 ret 4
 end 6
 pro $store_count,4
 mes 3,4,2,0,2
 mes 3,0,4,2,6
 mes 3,-4,4,2,4
 mes 3
 mes 9,6
 ldl 0
 ldf 4
 adp 4
 ldl 0
 sdf 4
 ldl 0
 ldf 4
 ldf -4
 sdl -4
 loe setting_checks_errors
 zeq *4
 loe output_failed
 zne *1
4
 lol 4
 loc 104
 bne *8
 ldl 0
 lof 12
 sil -4
 bra *1
8
 lol 4
 loc 108
 bne *11
 ldl 0
 lof 12
 loc 2
 loc 4
 cii
 ldl -4
 sti 4
 bra *1
11
 ldl 0
 lof 12
 sil -4
1
 ret 0
 end 4
 pro $string_end,0
 mes 3,4,2,0,3
 mes 3,0,4,2,4
 mes 3
 mes 9,6
6
 loe setting_string_precision
 zeq *7
 lol 4
 zeq *3
7
 ldl 0
 loi 1
 zeq *3
 lol 4
 loc 1
 sbu 2
 stl 4
 ldl 0
 adp 1
 sdl 0
 bra *6
3
 ldl 0
 ret 4
 end 0
 pro $put_padded,4
 mes 3,12,4,2,2
 mes 3,8,4,2,5
 mes 3,4,4,2,6
 mes 3,0,4,2,21
 mes 3,-4,2,0,5
 mes 3,-2,2,0,7
 mes 3
 mes 14,62,4,1
 mes 14,99,4,1
 mes 14,28,4,1
 mes 9,16
 ldl 4
 lof 10
 ldl 12
 ldl 8
 sbs 4
 loc 4
 loc 2
 cii
 sbi 2
 stl -2
 loe setting_width
 zne *6
 loe setting_width_argument
 zeq *44
6
 ldl 4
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
 ldl 4
 lof 6
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl 0
 ldf 8
 dup 4
 adp 1
 ldl 0
 sdf 8
 sti 1
 ldl 4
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
 lde selected_limit
 bra *28
27
 loe setting_console
 zeq *32
 loe setting_unbuffers
 zne *32
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *28
32
 lde only_limit
28
 ldl 0
 ldf 8
 cms 4
 zne *16
22
 ldl 0
 ldf 8
 cal $spill
 asp 4
 lfr 4
 ldl 0
 sdf 8
 bra *16
15
 loe setting_checks_errors
 zeq *36
 ldl 4
 lof 6
 cal $put_checked
 asp 2
 bra *16
36
 ldl 4
 lof 6
 cal $put_byte
 asp 2
16
 loe setting_counts
 zeq *9
 ldl 0
 lof 12
 inc
 ldl 0
 stf 12
 bra *9
44
 ldl 8
 ldl 12
 cms 4
 zeq *41
 ldl 8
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
 ldl 0
 ldf 8
 dup 4
 adp 1
 ldl 0
 sdf 8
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
 lde selected_limit
 bra *62
61
 loe setting_console
 zeq *66
 loe setting_unbuffers
 zne *66
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *62
66
 lde only_limit
62
 ldl 0
 ldf 8
 cms 4
 zne *50
56
 ldl 0
 ldf 8
 cal $spill
 asp 4
 lfr 4
 ldl 0
 sdf 8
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
 ldl 0
 lof 12
 inc
 ldl 0
 stf 12
42
 ldl 8
 adp 1
 sdl 8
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
 ldl 0
 ldf 8
 dup 4
 adp 1
 ldl 0
 sdf 8
 sti 1
 loe setting_standard_output
 zeq *97
 loe setting_standard_error
 zne *97
 loe setting_to_strings
 zeq *98
97
 lde selected_limit
 bra *99
98
 loe setting_console
 zeq *103
 loe setting_unbuffers
 zne *103
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *99
103
 lde only_limit
99
 ldl 0
 ldf 8
 cms 4
 zne *88
 ldl 0
 ldf 8
 cal $spill
 asp 4
 lfr 4
 ldl 0
 sdf 8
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
 ldl 0
 lof 12
 inc
 ldl 0
 stf 12
 bra *81
1
 ret 0
 end 4
 pro $put_field,10
 mes 3,4,4,2,9
 mes 3,0,4,2,16
 mes 3,-10,2,0,5
 mes 3,-8,4,2,3
 mes 3,-4,4,2,9
 mes 3
 mes 14,51,4,1
 mes 9,8
 lae digit_buffer+64
 sdl -8
 loe setting_count_so_far
 zeq *4
 lil 4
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
 ldl 4
 lof 14
 ldl 0
 cal $store_count
 asp 6
 bra *1
4
 loe setting_string
 zeq *13
 lil 4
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
 ldl 0
 ldf 4
 adp 4
 ldl 0
 sdf 4
 ldl 0
 ldf 4
 ldf -4
 sdl -4
 ldl -4
 ldc 0
 cms 4
 zne *21
 ina .1
 lae .1
 sdl -4
21
 loe setting_quick
 zeq *24
 loe setting_checks_errors
 zne *24
 loe setting_library_streams
 zne *24
 loe setting_to_strings
 zne *24
 ldl 4
 lof 10
 zne *24
 ldl 4
 lof 12
 zge *24
32
 ldl -4
 dup 4
 adp 1
 sdl -4
 loi 1
 dup 2
 stl -10
 zeq *1
 loe setting_quick
 zeq *38
 loe setting_checks_errors
 zne *38
 loe setting_library_streams
 zne *38
 lol -10
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl 0
 ldf 8
 dup 4
 adp 1
 ldl 0
 sdf 8
 sti 1
 lol -10
 loc 10
 beq *45
 loe setting_standard_output
 zeq *49
 loe setting_standard_error
 zne *49
 loe setting_to_strings
 zeq *50
49
 lde selected_limit
 bra *51
50
 loe setting_console
 zeq *55
 loe setting_unbuffers
 zne *55
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *51
55
 lde only_limit
51
 ldl 0
 ldf 8
 cms 4
 zne *39
45
 ldl 0
 ldf 8
 cal $spill
 asp 4
 lfr 4
 ldl 0
 sdf 8
 bra *39
38
 loe setting_checks_errors
 zeq *59
 lol -10
 cal $put_checked
 asp 2
 bra *39
59
 lol -10
 cal $put_byte
 asp 2
39
 loe setting_counts
 zeq *32
 ldl 0
 lof 12
 inc
 ldl 0
 stf 12
 bra *32
24
 ldl 4
 lof 12
 loc 2
 loc 2
 ciu
 ldl -4
 cal $string_end
 asp 6
 lfr 4
 sdl -8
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
 lil 4
 loc 99
 bne *65
64
 ldl 0
 ldf 4
 adp 2
 ldl 0
 sdf 4
 ldl 0
 ldf 4
 lof -2
 loc 2
 loc 2
 ciu
 lae digit_buffer+63
 sti 1
 lae digit_buffer+63
 sdl -4
 bra *14
65
 ldl 4
 ldl 0
 cal $take_number
 asp 8
 lfr 4
 sdl -4
14
 ldl -8
 ldl -4
 ldl 4
 ldl 0
 cal $put_padded
 asp 16
1
 ret 0
 end 10
.1
 rom '(null)\000'
 pro $put_formatted,32
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3,-32,2,0,8
 mes 3
 mes 14,1,2,1
 mes 14,5,4,1
 mes 14,10,4,1
 mes 14,51,4,1
 mes 14,71,4,1
 mes 9,8
 ldl 0
 sdl -14
 ldl 4
 sdl -10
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
 loi 4
 bra *5
4
 ldc 0
5
 sdl -6
 zrl -2
14
 ldl -14
 dup 4
 adp 1
 sdl -14
 loi 1
 dup 2
 stl -32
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
 lol -32
 loc 37
 bne *36
 ldl -14
 dup 4
 adp 1
 sdl -14
 loi 1
 dup 2
 stl -32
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
 lol -32
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl -6
 dup 4
 adp 1
 sdl -6
 sti 1
 lol -32
 loc 10
 beq *45
 loe setting_standard_output
 zeq *49
 loe setting_standard_error
 zne *49
 loe setting_to_strings
 zeq *50
49
 lde selected_limit
 bra *51
50
 loe setting_console
 zeq *55
 loe setting_unbuffers
 zne *55
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *51
55
 lde only_limit
51
 ldl -6
 cms 4
 zne *39
45
 ldl -6
 cal $spill
 asp 4
 lfr 4
 sdl -6
 bra *39
38
 loe setting_checks_errors
 zeq *59
 lol -32
 cal $put_checked
 asp 2
 bra *39
59
 lol -32
 cal $put_byte
 asp 2
39
 loe setting_counts
 zeq *14
 inl -2
 bra *14
17
 lol -32
 stl -30
 lal -30
 lal -14
 cal $read_flags
 asp 8
 lal -30
 lal -14
 cal $read_width
 asp 8
 lal -30
 lal -14
 cal $read_precision
 asp 8
 lal -30
 lal -14
 cal $read_size
 asp 8
 lal -30
 lal -14
 cal $put_field
 asp 8
 bra *14
13
 loe setting_quick
 zeq *65
 loe setting_checks_errors
 zne *65
 loe setting_library_streams
 zne *65
 ldl -6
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
 sti 4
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
 end 32
 exp $own_vfprintf
 pro $own_vfprintf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 ldl 0
 cal $begin_output
 asp 4
 ldl 8
 ldl 4
 cal $put_formatted
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_fprintf
 pro $own_fprintf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 ldl 4
 ldl 0
 cal $own_vfprintf
 asp 12
 lfr 2
 ret 2
 end 0
 exp $own_vprintf
 pro $own_vprintf,0
 mes 3,4,4,2,2
 mes 3,0,4,2,2
 mes 3
 mes 14,1,2,1
 mes 9,8
 loe setting_library_streams
 zeq *4
 ldl 4
 ldl 0
 lae __stdout
 cal $own_vfprintf
 asp 12
 lfr 2
 bra *1
4
 ldl 4
 ldl 0
 lae own_stdout
 cal $own_vfprintf
 asp 12
 lfr 2
1
 ret 2
 end 0
 exp $own_printf
 pro $own_printf,0
 mes 3
 mes 9,4
 lal 4
 ldl 0
 cal $own_vprintf
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_vsnprintf
 pro $own_vsnprintf,2
 mes 3,12,4,2,1
 mes 3,8,4,2,1
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3,-2,2,0,2
 mes 3
 mes 9,16
 ldl 4
 ldl 0
 cal $begin_string
 asp 8
 ldl 12
 ldl 8
 cal $put_formatted
 asp 8
 lfr 2
 stl -2
 loc 0
 lde selected_next
 sti 1
 lol -2
 ret 2
 end 2
 exp $own_snprintf
 pro $own_snprintf,0
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 lal 12
 ldl 8
 ldl 4
 ldl 0
 cal $own_vsnprintf
 asp 16
 lfr 2
 ret 2
 end 0
 exp $own_vsprintf
 pro $own_vsprintf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 ldl 8
 ldl 4
 ldc 32767
 ldl 0
 cal $own_vsnprintf
 asp 16
 lfr 2
 ret 2
 end 0
 exp $own_sprintf
 pro $own_sprintf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 ldl 4
 ldc 32767
 ldl 0
 cal $own_vsnprintf
 asp 16
 lfr 2
 ret 2
 end 0
 mes 4,0,'format.c\000'
