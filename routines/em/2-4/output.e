; Made from routines/output.c by tools/compile-routines.
 mes 2,2,4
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
 mes 3,0,4,2,3
 mes 3
 mes 14,5,4,1
 mes 14,8,2,1
 mes 9,4
 lde selected_next
 lde selected
 sdf 12
 ldl 0
 sde selected
 ldl 0
 ldf 12
 sde selected_next
 loe setting_standard_error
 zeq *4
 lde selected
 ldf 8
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
 ldl 0
 lof 6
8
 loc 2
 loc 4
 cii
 ads 4
 sde selected_limit
 ret 0
 end 0
 exp $begin_output
 pro $begin_output,0
 mes 3,0,4,2,3
 mes 3
 mes 9,4
 loe setting_library_streams
 zeq *4
 ldl 0
 sde selected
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
 lde selected
 ldl 0
 cms 4
 zeq *5
6
 ldl 0
 cal $select_file
 asp 4
5
 loe setting_checks_errors
 zeq *1
 zre output_failed
1
 ret 0
 end 0
 exp $begin_string
 pro $begin_string,0
 mes 3,4,4,0,3
 mes 3,0,4,2,3
 mes 3
 mes 9,8
 loe setting_standard_output
 zne *3
 loe setting_standard_error
 zne *3
 loe setting_library_streams
 zeq *4
3
 lae string_file
 cal $begin_output
 asp 4
4
 ldl 4
 ldc 0
 cms 4
 zne *9
 ina overflow
 lae overflow
 sdl 0
 ldc 1
 sdl 4
9
 ldl 0
 sde selected_next
 ldl 0
 ldl 4
 ads 4
 sde selected_limit
 ret 0
 end 0
 pro $send,4
 mes 3,0,4,2,1
 mes 3,-4,4,2,12
 mes 3
 mes 14,9,2,1
 mes 14,12,4,1
 mes 14,15,4,1
 mes 9,4
 loe setting_standard_error
 zeq *8
 lde selected
 lof 2
 bra *9
8
 loc 1
9
 ldl 0
 loe setting_standard_error
 zeq *11
 lde selected
 ldf 8
 bra *12
11
 lae output_buffer
12
 cal $write_all
 asp 10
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
 lde selected
15
 adp 4
 dup 4
 sdl -4
 loi 2
 loc 32
 ior 2
 sil -4
 loc 1
 ste output_failed
1
 ret 0
 end 4
 pro $set_limit,0
 mes 3,0,2,0,3
 mes 3
 mes 14,10,4,1
 mes 9,2
 loe setting_standard_output
 zeq *4
 loe setting_standard_error
 zne *4
 loe setting_to_strings
 zne *4
 lae output_buffer
 lol 0
 loc 2
 loc 4
 cii
 ads 4
 sde only_limit
 bra *1
4
 lol 0
 lde selected
 stf 6
 loe setting_standard_error
 zeq *9
 lde selected
 ldf 8
 bra *10
9
 lae output_buffer
10
 lol 0
 loc 2
 loc 4
 cii
 ads 4
 sde selected_limit
1
 ret 0
 end 0
 pro $spill_string,0
 mes 3,0,4,2,2
 mes 3
 mes 14,1,4,1
 mes 9,4
 ldl 0
 lde selected_limit
 cms 4
 zeq *4
 ldl 0
 bra *1
4
 lae overflow+1
 sde selected_limit
 lae overflow
1
 ret 4
 end 0
 exp $spill
 pro $spill,6
 mes 3,0,4,2,7
 mes 3,-6,2,0,4
 mes 3,-4,4,2,6
 mes 3
 mes 14,37,2,1
 mes 14,1,4,1
 mes 14,42,2,1
 mes 14,11,4,1
 mes 14,48,4,1
 mes 14,55,2,1
 mes 14,22,4,1
 mes 14,62,4,1
 mes 14,32,4,1
 mes 9,4
 loe setting_standard_output
 zne *6
 loe setting_standard_error
 zeq *3
6
 loe setting_to_strings
 zeq *4
 lde selected
 lae string_file
 cms 4
 zne *4
3
 ldl 0
 cal $spill_string
 asp 4
 lfr 4
 bra *1
4
 loe setting_standard_error
 zeq *10
 lde selected
 ldf 8
 bra *11
10
 lae output_buffer
11
 sdl -4
 loe setting_console
 zeq *13
 loe setting_unbuffers
 zne *13
 ldl 0
 cal $send
 asp 4
 ldl -4
 bra *1
13
 loe setting_standard_output
 zeq *20
 loe setting_standard_error
 zne *20
 loe setting_to_strings
 zeq *21
20
 lde selected_limit
 bra *22
21
 loe setting_console
 zeq *26
 loe setting_unbuffers
 zne *26
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *22
26
 lde only_limit
22
 ldl -4
 adp 1
 cms 4
 zne *17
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
 lde selected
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
 lde selected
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
 lde selected_limit
 bra *48
47
 loe setting_console
 zeq *52
 loe setting_unbuffers
 zne *52
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *48
52
 lde only_limit
48
 ldl -4
 adp 1025
 cms 4
 zne *44
 loc 1
 bra *55
44
 loc 0
55
 stl -6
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
 cms 4
 zeq *57
 lol -6
 zne *56
 ldl 0
 adp -1
 loi 1
 loc 10
 beq *57
56
 ldl 0
 bra *1
57
 ldl 0
 lol -6
 loc 2
 loc 4
 cii
 ngi 4
 ads 4
 cal $send
 asp 4
 ldl 0
 adp -1
 loi 1
 ldl -4
 sti 1
 ldl -4
 lol -6
 loc 2
 loc 4
 cii
 ads 4
1
 ret 4
 end 6
 pro $put_in_library_stream,0
 mes 3,0,2,0,2
 mes 3,2,4,2,6
 mes 3
 mes 9,6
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
 ldl 2
 ldf 12
 dup 4
 adp 1
 ldl 2
 sdf 12
 sti 1
 bra *1
4
 ldl 2
 lol 0
 cal $__flushbuf
 asp 6
1
 ret 0
 end 0
 exp $put_byte
 pro $put_byte,4
 mes 3,0,2,0,3
 mes 3,-4,4,2,7
 mes 3
 mes 14,14,4,1
 mes 14,26,4,1
 mes 14,35,4,1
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
 lde selected
 lae string_file
 cms 4
 zeq *8
7
 lde selected
 lol 0
 cal $put_in_library_stream
 asp 6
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
 loi 4
 sdl -4
 lol 0
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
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
 lde selected_limit
 bra *26
25
 loe setting_console
 zeq *30
 loe setting_unbuffers
 zne *30
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *26
30
 lde only_limit
26
 ldl -4
 cms 4
 zne *17
20
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
17
 ldl -4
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
 sti 4
1
 ret 0
 end 4
 exp $put_string
 pro $put_string,6
 mes 3,0,4,2,9
 mes 3,-6,2,0,3
 mes 3,-4,4,2,7
 mes 3
 mes 14,1,4,1
 mes 14,39,4,1
 mes 14,14,4,1
 mes 14,30,4,1
 mes 9,4
 loe setting_quick
 zeq *11
 loe setting_checks_errors
 zne *11
 loe setting_library_streams
 zeq *4
11
 ldl 0
 loi 1
 zeq *8
 ldl 0
 loi 1
 cal $put_byte
 asp 2
 ldl 0
 adp 1
 sdl 0
 bra *11
8
 ldl 0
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
 loi 4
 sdl -4
20
 ldl 0
 loi 1
 dup 2
 stl -6
 zeq *17
 lol -6
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 lol -6
 loc 10
 beq *24
 loe setting_standard_output
 zeq *28
 loe setting_standard_error
 zne *28
 loe setting_to_strings
 zeq *29
28
 lde selected_limit
 bra *30
29
 loe setting_console
 zeq *34
 loe setting_unbuffers
 zne *34
 lae output_buffer
 loe setting_buffer_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *30
34
 lde only_limit
30
 ldl -4
 cms 4
 zne *18
24
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
18
 ldl 0
 adp 1
 sdl 0
 bra *20
17
 ldl -4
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
 sti 4
 ldl 0
1
 ret 4
 end 6
 exp $flush_output
 pro $flush_output,0
 mes 3,0,4,2,1
 mes 3
 mes 14,8,4,1
 mes 14,13,4,1
 mes 14,16,4,1
 mes 14,21,4,1
 mes 14,24,4,1
 mes 9,4
 ldl 0
 cal $begin_output
 asp 4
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
 loi 4
 loe setting_standard_error
 zeq *12
 lde selected
 ldf 8
 bra *13
12
 lae output_buffer
13
 cms 4
 zeq *4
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
 loi 4
 cal $send
 asp 4
4
 loe setting_standard_error
 zeq *20
 lde selected
 ldf 8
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
 sti 4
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
 loc 2
 loc 4
 cii
 ads 4
 lde only_limit
 cms 4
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
 asp 4
4
 loe setting_standard_error
 zeq *1
 lae own_stderr
 cal $flush_output
 asp 4
1
 ret 0
 end 0
 exp $stop_buffering
 pro $stop_buffering,4
 mes 3,0,4,2,1
 mes 3,-4,4,2,12
 mes 3
 mes 14,5,4,1
 mes 14,10,4,1
 mes 14,13,4,1
 mes 9,4
 ldl 0
 cal $begin_output
 asp 4
 loe setting_standard_output
 zeq *4
 loe setting_standard_error
 zne *4
 loe setting_to_strings
 zne *4
 lae own_stdout
 bra *5
4
 lde selected
5
 adp 4
 dup 4
 sdl -4
 loi 2
 loc 4
 ior 2
 sil -4
 loc 1
 cal $set_limit
 asp 2
 loe setting_standard_error
 zeq *9
 lde selected
 ldf 8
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
 sti 4
 ret 0
 end 4
overflow
 bss 2,0,1
 exa output_failed
output_failed
 bss 2,0,1
 exa selected_limit
selected_limit
 bss 4,0,1
 exa selected_next
selected_next
 bss 4,0,1
 exa string_file
string_file
 bss 16,0,1
 mes 4,0,'output.c\000'
