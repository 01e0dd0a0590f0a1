; Made from routines/output.c by tools/compile-routines.
 mes 2,2,2
 exa own_stdout
own_stdout
 con 0
 con 1
 con 0
 con 1
 con output_buffer
 con output_buffer
 exa own_stderr
own_stderr
 con 0
 con 2
 con 0
 con 1
 con error_buffer
 con error_buffer
 exa selected
selected
 con string_file
 exa only_next
only_next
 con output_buffer
 exa only_limit
only_limit
 con output_buffer+1
 pro $select_file,0
 mes 3,0,2,2,3
 mes 3
 mes 14,5,2,1
 mes 14,8,2,1
 mes 9,2
 loe selected_next
 loe selected
 stf 10
 lol 0
 ste selected
 lol 0
 lof 10
 ste selected_next
 loe setting_standard_error
 zeq *4
 loe selected
 lof 8
 bra *5
4
 lae output_buffer
5
 loe setting_console
 zeq *7
 loe setting_unbuffers
 zne *7
 loe setting_buffer_bytes
 bra *8
7
 lol 0
 lof 6
8
 ads 2
 ste selected_limit
 ret 0
 end 0
 exp $begin_output
 pro $begin_output,0
 mes 3,0,2,2,3
 mes 3
 mes 9,2
 loe setting_library_streams
 zeq *4
 lol 0
 ste selected
 bra *5
4
 loe setting_standard_output
 zeq *9
 loe setting_standard_error
 zne *9
 loe setting_to_strings
 zeq *5
9
 loe setting_quick
 zeq *6
 loe selected
 lol 0
 beq *5
6
 lol 0
 cal $select_file
 asp 2
5
 loe setting_checks_errors
 zeq *1
 zre output_failed
1
 ret 0
 end 0
 exp $begin_string
 pro $begin_string,0
 mes 3,0,2,2,3
 mes 3,2,2,0,3
 mes 3
 mes 9,4
 loe setting_standard_output
 zne *3
 loe setting_standard_error
 zne *3
 loe setting_library_streams
 zeq *4
3
 lae string_file
 cal $begin_output
 asp 2
4
 lol 2
 zne *9
 ina overflow
 lae overflow
 stl 0
 loc 1
 stl 2
9
 lol 0
 ste selected_next
 lol 0
 lol 2
 ads 2
 ste selected_limit
 ret 0
 end 0
 pro $send,2
 mes 3,0,2,2,1
 mes 3,-2,2,2,12
 mes 3
 mes 14,9,2,1
 mes 14,12,2,1
 mes 14,15,2,1
 mes 9,2
 loe setting_standard_error
 zeq *8
 loe selected
 lof 2
 bra *9
8
 loc 1
9
 lol 0
 loe setting_standard_error
 zeq *11
 loe selected
 lof 8
 bra *12
11
 lae output_buffer
12
 cal $write_all
 asp 6
 lfr 2
 zeq *1
 loe setting_checks_errors
 zeq *1
 loe setting_standard_output
 zeq *14
 loe setting_standard_error
 zne *14
 loe setting_to_strings
 zne *14
 lae own_stdout
 bra *15
14
 loe selected
15
 adp 4
 dup 2
 stl -2
 loi 2
 loc 32
 ior 2
 sil -2
 loc 1
 ste output_failed
1
 ret 0
 end 2
 pro $set_limit,0
 mes 3,0,2,0,3
 mes 3
 mes 14,10,2,1
 mes 9,2
 loe setting_standard_output
 zeq *4
 loe setting_standard_error
 zne *4
 loe setting_to_strings
 zne *4
 lae output_buffer
 lol 0
 ads 2
 ste only_limit
 bra *1
4
 lol 0
 loe selected
 stf 6
 loe setting_standard_error
 zeq *9
 loe selected
 lof 8
 bra *10
9
 lae output_buffer
10
 lol 0
 ads 2
 ste selected_limit
1
 ret 0
 end 0
 pro $spill_string,0
 mes 3,0,2,2,2
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 loe selected_limit
 beq *4
 lol 0
 bra *1
4
 lae overflow+1
 ste selected_limit
 lae overflow
1
 ret 2
 end 0
 exp $spill
 pro $spill,4
 mes 3,0,2,2,7
 mes 3,-4,2,0,4
 mes 3,-2,2,2,6
 mes 3
 mes 14,37,2,1
 mes 14,1,2,1
 mes 14,42,2,1
 mes 14,11,2,1
 mes 14,48,2,1
 mes 14,55,2,1
 mes 14,22,2,1
 mes 14,62,2,1
 mes 14,32,2,1
 mes 9,2
 loe setting_standard_output
 zne *6
 loe setting_standard_error
 zeq *3
6
 loe setting_to_strings
 zeq *4
 loe selected
 lae string_file
 bne *4
3
 lol 0
 cal $spill_string
 asp 2
 lfr 2
 bra *1
4
 loe setting_standard_error
 zeq *10
 loe selected
 lof 8
 bra *11
10
 lae output_buffer
11
 stl -2
 loe setting_console
 zeq *13
 loe setting_unbuffers
 zne *13
 lol 0
 cal $send
 asp 2
 lol -2
 bra *1
13
 loe setting_standard_output
 zeq *20
 loe setting_standard_error
 zne *20
 loe setting_to_strings
 zeq *21
20
 loe selected_limit
 bra *22
21
 loe setting_console
 zeq *26
 loe setting_unbuffers
 zne *26
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *22
26
 loe only_limit
22
 lol -2
 adp 1
 bne *17
 loe setting_unbuffers
 zeq *16
 loe setting_standard_output
 zeq *31
 loe setting_standard_error
 zne *31
 loe setting_to_strings
 zne *31
 lae own_stdout
 bra *32
31
 loe selected
32
 lof 4
 loc 4
 and 2
 zne *17
16
 loe setting_console
 zne *35
 loe setting_standard_error
 zeq *41
 loe selected
 lof 2
 bra *42
41
 loc 1
42
 loc 2
 beq *35
 loc 1
 cal $isatty
 asp 2
 lfr 2
 zeq *36
35
 loe setting_buffer_bytes
 bra *37
36
 loc 1025
37
 cal $set_limit
 asp 2
17
 loe setting_console
 zne *44
 loe setting_standard_output
 zeq *46
 loe setting_standard_error
 zne *46
 loe setting_to_strings
 zeq *47
46
 loe selected_limit
 bra *48
47
 loe setting_console
 zeq *52
 loe setting_unbuffers
 zne *52
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *48
52
 loe only_limit
48
 lol -2
 adp 1025
 bne *44
 loc 1
 bra *55
44
 loc 0
55
 stl -4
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
 beq *57
 lol -4
 zne *56
 lol 0
 adp -1
 loi 1
 loc 10
 beq *57
56
 lol 0
 bra *1
57
 lol 0
 lol -4
 ngi 2
 ads 2
 cal $send
 asp 2
 lol 0
 adp -1
 loi 1
 lol -2
 sti 1
 lol -2
 lol -4
 ads 2
1
 ret 2
 end 4
 pro $put_in_library_stream,0
 mes 3,0,2,0,2
 mes 3,2,2,2,6
 mes 3
 mes 9,4
 lil 2
 dec
 dup 2
 sil 2
 zlt *4
 lol 0
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol 2
 lof 10
 dup 2
 adp 1
 lol 2
 stf 10
 sti 1
 bra *1
4
 lol 2
 lol 0
 cal $__flushbuf
 asp 4
1
 ret 0
 end 0
 exp $put_byte
 pro $put_byte,2
 mes 3,0,2,0,3
 mes 3,-2,2,2,7
 mes 3
 mes 14,14,2,1
 mes 14,26,2,1
 mes 14,35,2,1
 mes 9,2
 loe setting_checks_errors
 zeq *4
 loe output_failed
 zne *1
4
 loe setting_library_streams
 zeq *8
 loe setting_to_strings
 zeq *7
 loe selected
 lae string_file
 beq *8
7
 loe selected
 lol 0
 cal $put_in_library_stream
 asp 4
 bra *1
8
 loe setting_standard_output
 zeq *13
 loe setting_standard_error
 zne *13
 loe setting_to_strings
 zne *13
 lae only_next
 bra *14
13
 lae selected_next
14
 loi 2
 stl -2
 lol 0
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol 0
 loc 10
 beq *20
 loe setting_standard_output
 zeq *24
 loe setting_standard_error
 zne *24
 loe setting_to_strings
 zeq *25
24
 loe selected_limit
 bra *26
25
 loe setting_console
 zeq *30
 loe setting_unbuffers
 zne *30
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *26
30
 loe only_limit
26
 lol -2
 bne *17
20
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
17
 lol -2
 loe setting_standard_output
 zeq *34
 loe setting_standard_error
 zne *34
 loe setting_to_strings
 zne *34
 lae only_next
 bra *35
34
 lae selected_next
35
 sti 2
1
 ret 0
 end 2
 exp $put_string
 pro $put_string,4
 mes 3,0,2,2,9
 mes 3,-4,2,0,3
 mes 3,-2,2,2,7
 mes 3
 mes 14,1,2,1
 mes 14,39,2,1
 mes 14,14,2,1
 mes 14,30,2,1
 mes 9,2
 loe setting_quick
 zeq *11
 loe setting_checks_errors
 zne *11
 loe setting_library_streams
 zeq *4
11
 lol 0
 loi 1
 zeq *8
 lol 0
 loi 1
 cal $put_byte
 asp 2
 lol 0
 adp 1
 stl 0
 bra *11
8
 lol 0
 bra *1
4
 loe setting_standard_output
 zeq *13
 loe setting_standard_error
 zne *13
 loe setting_to_strings
 zne *13
 lae only_next
 bra *14
13
 lae selected_next
14
 loi 2
 stl -2
20
 lol 0
 loi 1
 dup 2
 stl -4
 zeq *17
 lol -4
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol -4
 loc 10
 beq *24
 loe setting_standard_output
 zeq *28
 loe setting_standard_error
 zne *28
 loe setting_to_strings
 zeq *29
28
 loe selected_limit
 bra *30
29
 loe setting_console
 zeq *34
 loe setting_unbuffers
 zne *34
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 bra *30
34
 loe only_limit
30
 lol -2
 bne *18
24
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
18
 lol 0
 adp 1
 stl 0
 bra *20
17
 lol -2
 loe setting_standard_output
 zeq *38
 loe setting_standard_error
 zne *38
 loe setting_to_strings
 zne *38
 lae only_next
 bra *39
38
 lae selected_next
39
 sti 2
 lol 0
1
 ret 2
 end 4
 exp $flush_output
 pro $flush_output,0
 mes 3,0,2,2,1
 mes 3
 mes 14,8,2,1
 mes 14,13,2,1
 mes 14,16,2,1
 mes 14,21,2,1
 mes 14,24,2,1
 mes 9,2
 lol 0
 cal $begin_output
 asp 2
 loe setting_standard_output
 zeq *7
 loe setting_standard_error
 zne *7
 loe setting_to_strings
 zne *7
 lae only_next
 bra *8
7
 lae selected_next
8
 loi 2
 loe setting_standard_error
 zeq *12
 loe selected
 lof 8
 bra *13
12
 lae output_buffer
13
 beq *4
 loe setting_standard_output
 zeq *15
 loe setting_standard_error
 zne *15
 loe setting_to_strings
 zne *15
 lae only_next
 bra *16
15
 lae selected_next
16
 loi 2
 cal $send
 asp 2
4
 loe setting_standard_error
 zeq *20
 loe selected
 lof 8
 bra *21
20
 lae output_buffer
21
 loe setting_standard_output
 zeq *23
 loe setting_standard_error
 zne *23
 loe setting_to_strings
 zne *23
 lae only_next
 bra *24
23
 lae selected_next
24
 sti 2
 ret 0
 end 0
 exp $flush_lines
 pro $flush_lines,0
 mes 3
 mes 14,10,2,1
 mes 9,0
 loe setting_standard_output
 zeq *4
 loe setting_console
 zne *3
 loe setting_standard_output
 zeq *9
 loe setting_standard_error
 zne *9
 loe setting_to_strings
 zne *9
 lae output_buffer
 loe setting_buffer_bytes
 ads 2
 loe only_limit
 cms 2
 teq
 bra *10
9
 loe own_stdout+6
 loe setting_buffer_bytes
 cms 2
 teq
10
 zeq *4
3
 lae own_stdout
 cal $flush_output
 asp 2
4
 loe setting_standard_error
 zeq *1
 lae own_stderr
 cal $flush_output
 asp 2
1
 ret 0
 end 0
 exp $stop_buffering
 pro $stop_buffering,2
 mes 3,0,2,2,1
 mes 3,-2,2,2,12
 mes 3
 mes 14,5,2,1
 mes 14,10,2,1
 mes 14,13,2,1
 mes 9,2
 lol 0
 cal $begin_output
 asp 2
 loe setting_standard_output
 zeq *4
 loe setting_standard_error
 zne *4
 loe setting_to_strings
 zne *4
 lae own_stdout
 bra *5
4
 loe selected
5
 adp 4
 dup 2
 stl -2
 loi 2
 loc 4
 ior 2
 sil -2
 loc 1
 cal $set_limit
 asp 2
 loe setting_standard_error
 zeq *9
 loe selected
 lof 8
 bra *10
9
 lae output_buffer
10
 loe setting_standard_output
 zeq *12
 loe setting_standard_error
 zne *12
 loe setting_to_strings
 zne *12
 lae only_next
 bra *13
12
 lae selected_next
13
 sti 2
 ret 0
 end 2
overflow
 bss 2,0,1
 exa output_failed
output_failed
 bss 2,0,1
 exa selected_limit
selected_limit
 bss 2,0,1
 exa selected_next
selected_next
 bss 2,0,1
 exa string_file
string_file
 bss 12,0,1
 mes 4,0,'output.c\000'
