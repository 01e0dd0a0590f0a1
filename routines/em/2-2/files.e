; Made from routines/files.c by tools/compile-routines.
 mes 2,2,2
 exa file_stdin
file_stdin
 con 0
 con 0
 con 1
 con 0
 con 0
 con 0
 exa file_stdout
file_stdout
 con 0
 con 1
 con 2
 con 0
 con 0
 con 0
 exa file_stderr
file_stderr
 con 0
 con 2
 con 66
 con 0
 con 0
 con 0
 exa file_iotab
file_iotab
 con file_stdin
 con file_stdout
 con file_stderr
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 pro $fail,0
 mes 3,0,2,2,2
 mes 3
 mes 9,2
 loc 32
 lol 0
 lof 4
 ior 2
 lol 0
 stf 4
 loc -1
 ret 2
 end 0
 pro $send,0
 mes 3,4,2,2,2
 mes 3,0,2,2,5
 mes 3,2,2,2,2
 mes 3
 mes 14,1,2,1
 mes 9,6
 lol 2
 lol 4
 bne *4
 loc 0
 bra *1
4
 loe setting_appends
 zeq *7
 lol 0
 lof 4
 loc 512
 and 2
 zeq *7
 loc 2
 ldc 0
 lol 0
 lof 2
 cal $lseek
 asp 8
 lfr 4
 ldc -1
 cms 4
 zne *7
 lol 0
 cal $fail
 asp 2
 lfr 2
 bra *1
7
 lol 0
 lof 2
 lol 4
 lol 2
 cal $write_all
 asp 6
 lfr 2
 zeq *12
 lol 0
 cal $fail
 asp 2
 lfr 2
 bra *1
12
 loc 0
1
 ret 2
 end 0
 pro $empty_buffer,0
 mes 3,0,2,2,4
 mes 3,2,2,2,1
 mes 3
 mes 9,4
 loc 0
 sil 0
 lol 2
 lol 0
 lof 8
 dup 2
 lol 0
 stf 10
 lol 0
 cal $send
 asp 6
 lfr 2
 ret 2
 end 0
 pro $allocate_buffer,0
 mes 3,0,2,2,6
 mes 3
 mes 14,5,2,1
 mes 9,2
 loc 1024
 cal $malloc
 asp 2
 lfr 2
 dup 2
 lol 0
 stf 8
 lol 0
 stf 10
 loc 1024
 lol 0
 stf 6
 lol 0
 lof 8
 zeq *4
 loc 8
 bra *5
4
 loc 4
5
 lol 0
 lof 4
 ior 2
 lol 0
 stf 4
 ret 0
 end 0
 pro $flush,2
 mes 3,0,2,2,15
 mes 3,-2,2,0,6
 mes 3
 mes 14,1,2,1
 mes 14,14,2,1
 mes 9,2
 lol 0
 lof 4
 stl -2
 lol 0
 lof 8
 zne *4
 loc 0
 bra *1
4
 lol -2
 loc 128
 and 2
 zeq *7
 loe setting_flush_seeks
 zeq *10
 loc 1
 lol -2
 loc 4
 and 2
 zeq *13
 loc 0
 bra *14
13
 lil 0
14
 loc 2
 loc 4
 cii
 lol 0
 lof 2
 cal $lseek
 asp 8
10
 loe setting_updates
 zeq *16
 lol -2
 loc 2
 and 2
 zeq *16
 loc -385
 lol 0
 lof 4
 and 2
 lol 0
 stf 4
16
 loc 0
 sil 0
 lol 0
 lof 8
 lol 0
 stf 10
 loc 0
 bra *1
7
 lol -2
 loc 260
 and 2
 loc 256
 beq *20
 loc 0
 bra *1
20
 loe setting_updates
 zeq *23
 lol -2
 loc 1
 and 2
 zeq *23
 loc -257
 lol 0
 lof 4
 and 2
 lol 0
 stf 4
23
 lol 0
 lof 10
 lol 0
 lof 8
 bne *27
 loc 0
 bra *1
27
 lol 0
 lof 10
 lol 0
 cal $empty_buffer
 asp 4
 lfr 2
1
 ret 2
 end 2
 pro $flush_those,4
 mes 3,0,2,0,2
 mes 3,-4,2,0,4
 mes 3,-2,2,2,7
 mes 3
 mes 9,2
 zrl -4
 lae file_iotab
 stl -2
6
 lol -2
 lae file_iotab+40
 beq *3
 lil -2
 zeq *4
 lil -2
 lof 4
 lol 0
 and 2
 lol 0
 bne *4
 lil -2
 cal $flush
 asp 2
 lfr 2
 lol -4
 ior 2
 stl -4
4
 lol -2
 adp 2
 stl -2
 bra *6
3
 lol -4
 ret 2
 end 4
 exp $file_fflush
 pro $file_fflush,0
 mes 3,0,2,2,2
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 zeq *4
 lol 0
 cal $flush
 asp 2
 lfr 2
 bra *1
4
 loc 0
 cal $flush_those
 asp 2
 lfr 2
1
 ret 2
 end 0
 exp $file_exit
 pro $file_exit,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 loc 256
 cal $flush_those
 asp 2
 lol 0
 cal $_exit
 asp 2
 ret 0
 end 0
 exp $file_register_stdio_cleanup
 pro $file_register_stdio_cleanup,0
 mes 3
 mes 9,0
 ret 0
 end 0
 pro $is_line_full,2
 mes 3,0,2,2,2
 mes 3,-2,2,0,3
 mes 3
 mes 14,5,2,1
 mes 9,2
 lil 0
 lol 0
 lof 6
 adi 2
 loc 2
 loc 2
 ciu
 stl -2
 loe setting_line_bytes
 loc 1024
 bge *4
 lol -2
 loe setting_line_bytes
 loc 2
 loc 2
 ciu
 rmu 2
 bra *5
4
 lol -2
5
 teq
 ret 2
 end 2
 exp $file_flushbuf
 pro $file_flushbuf,6
 mes 3,0,2,0,5
 mes 3,2,2,2,24
 mes 3,-4,2,0,4
 mes 3,-2,2,0,9
 mes 3
 mes 14,1,2,1
 mes 14,10,2,1
 mes 14,27,2,1
 mes 9,4
 lol 2
 lof 4
 stl -2
 lol 0
 loc 2
 loc 2
 ciu
 lal -5
 sti 1
 lol -2
 loc 2
 and 2
 zeq *3
 loe setting_updates
 zeq *4
 lol -2
 loc 144
 and 2
 loc 128
 bne *4
3
 loc -1
 bra *1
4
 loe setting_updates
 zeq *9
 lol -2
 loc -129
 and 2
 bra *10
9
 lol -2
10
 loc 256
 ior 2
 lol 2
 stf 4
 lol -2
 loc 4
 and 2
 zne *12
 lol 2
 lof 8
 zne *12
 lol 2
 lae file_stdout
 bne *16
 lol 2
 lof 2
 cal $isatty
 asp 2
 lfr 2
 zeq *16
 loc 64
 lol 2
 lof 4
 ior 2
 lol 2
 stf 4
16
 lol 2
 cal $allocate_buffer
 asp 2
 loc -1
 sil 2
 lol 2
 lof 4
 stl -2
12
 lol -2
 loc 4
 and 2
 zeq *20
 loc 0
 sil 2
 lal -4
 lal -5
 lol 2
 cal $send
 asp 6
 lfr 2
 stl -4
 bra *21
20
 lol -2
 loc 64
 and 2
 zeq *23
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
 lol 0
 loc 10
 beq *25
 lol 2
 cal $is_line_full
 asp 2
 lfr 2
 zeq *26
25
 lol 2
 lof 8
 lil 2
 ngi 2
 ads 2
 lol 2
 cal $empty_buffer
 asp 4
 lfr 2
 bra *27
26
 loc 0
27
 stl -4
 bra *21
23
 lol 2
 lof 10
 lol 2
 cal $empty_buffer
 asp 4
 lfr 2
 stl -4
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
 lol 2
 lof 6
 dec
 sil 2
21
 lol 0
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 loc 2
 loc 2
 cui
 lol -4
 ior 2
1
 ret 2
 end 6
 exp $file_fillbuf
 pro $file_fillbuf,4
 mes 3,0,2,2,20
 mes 3,-4,2,0,4
 mes 3,-2,2,0,5
 mes 3
 mes 14,1,2,1
 mes 14,21,2,1
 mes 9,2
.1
 bss 20,0,1
 lol 0
 lof 4
 stl -2
 loc 0
 sil 0
 lol -2
 loc 16
 and 2
 zeq *4
 loc -1
 bra *1
4
 lol -2
 loc 257
 and 2
 loc 1
 beq *7
 lol 0
 cal $fail
 asp 2
 lfr 2
 bra *1
7
 lol -2
 loc 128
 ior 2
 lol 0
 stf 4
 lol -2
 loc 4
 and 2
 zne *10
 lol 0
 lof 8
 zne *10
 lol 0
 cal $allocate_buffer
 asp 2
10
 loc 320
 cal $flush_those
 asp 2
 lol 0
 lof 8
 zne *14
 lae .1
 lol 0
 lof 2
 ads 2
 lol 0
 stf 8
 loc 1
 lol 0
 stf 6
14
 lol 0
 lof 6
 loc 2
 loc 2
 ciu
 lol 0
 lof 8
 dup 2
 lol 0
 stf 10
 lol 0
 lof 2
 cal $read
 asp 6
 lfr 2
 dup 2
 stl -4
 sil 0
 lol -4
 zle *17
 lol -4
 dec
 sil 0
 lol 0
 lof 10
 dup 2
 adp 1
 lol 0
 stf 10
 loi 1
 bra *1
17
 lol -4
 zeq *20
 loc 32
 bra *21
20
 loc 16
21
 lol 0
 lof 4
 ior 2
 lol 0
 stf 4
 loc -1
1
 ret 2
 end 4
 pro $slot_of,2
 mes 3,0,2,2,1
 mes 3,-2,2,2,6
 mes 3
 mes 14,1,2,1
 mes 9,2
 lae file_iotab
 stl -2
6
 lol -2
 lae file_iotab+40
 beq *3
 lil -2
 lol 0
 bne *4
 lol -2
 bra *1
4
 lol -2
 adp 2
 stl -2
 bra *6
3
 loc 0
1
 ret 2
 end 2
 pro $has_plus,0
 mes 3,0,2,2,4
 mes 3
 mes 9,2
4
 lol 0
 adp 1
 stl 0
 lol 0
 loi 1
 loc 98
 beq *4
 lol 0
 loi 1
 loc 1
 loc 2
 cii
 loc 43
 cms 2
 teq
 ret 2
 end 0
 exp $file_fopen
 pro $file_fopen,14
 mes 3,0,2,2,3
 mes 3,2,2,2,2
 mes 3,-14,2,0,8
 mes 3,-12,2,0,3
 mes 3,-10,2,0,4
 mes 3,-8,2,0,4
 mes 3,-6,2,0,7
 mes 3,-4,2,2,8
 mes 3,-2,2,2,3
 mes 3
 mes 14,40,2,1
 mes 14,6,2,1
 mes 14,10,2,1
 mes 14,13,2,1
 mes 9,4
 loc 0
 cal $slot_of
 asp 2
 lfr 2
 stl -2
 lol 2
 loi 1
 loc 1
 loc 2
 cii
 stl -6
 loe setting_appends
 zeq *4
 lol -6
 loc 97
 bne *4
 loc 1
 bra *6
4
 loc 0
6
 stl -8
 loe setting_updates
 zeq *8
 lol 2
 cal $has_plus
 asp 2
 lfr 2
 zeq *8
 loc 1
 bra *10
8
 loc 0
10
 stl -10
 lol -10
 zeq *12
 loc 2
 bra *13
12
 lol -6
 loc 114
 bne *15
 loc 0
 bra *13
15
 loc 1
13
 stl -12
 lol -2
 zeq *17
 lol -6
 loc 114
 beq *18
 lol -6
 loc 119
 beq *18
 lol -8
 zne *18
17
 loc 0
 bra *1
18
 lol -6
 loc 119
 beq *23
 lol -12
 lol 0
 cal $open
 asp 4
 lfr 2
 dup 2
 stl -14
 zge *24
 lol -8
 zeq *24
23
 loc 438
 lol 0
 cal $creat
 asp 4
 lfr 2
 stl -14
 lol -10
 zeq *24
 lol -14
 zlt *24
 lol -14
 cal $close
 asp 2
 lol -12
 lol 0
 cal $open
 asp 4
 lfr 2
 stl -14
24
 lol -14
 zge *33
 loc 0
 bra *1
33
 loc 12
 cal $malloc
 asp 2
 lfr 2
 dup 2
 stl -4
 zne *36
 lol -14
 cal $close
 asp 2
 loc 0
 bra *1
36
 loc 0
 sil -4
 lol -14
 lol -4
 stf 2
 lol -10
 zeq *39
 loc 3
 bra *40
39
 lol -6
 loc 114
 bne *42
 loc 129
 bra *40
42
 loc 258
40
 lol -4
 stf 4
 lol -8
 zeq *45
 loc 512
 lol -4
 lof 4
 ior 2
 lol -4
 stf 4
45
 loc 0
 lol -4
 stf 8
 lol -4
 dup 2
 sil -2
1
 ret 2
 end 14
 exp $file_fclose
 pro $file_fclose,4
 mes 3,0,2,2,10
 mes 3,-4,2,0,3
 mes 3,-2,2,2,3
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 cal $slot_of
 asp 2
 lfr 2
 stl -2
 lol -2
 zeq *3
 lol 0
 zne *4
3
 loc -1
 bra *1
4
 loc 0
 sil -2
 lol 0
 cal $flush
 asp 2
 lfr 2
 stl -4
 lol 0
 lof 2
 cal $close
 asp 2
 lfr 2
 zeq *8
 loc -1
 stl -4
8
 lol 0
 lof 4
 loc 8
 and 2
 zeq *11
 lol 0
 lof 8
 cal $free
 asp 2
11
 lol 0
 lae file_stdin
 beq *14
 lol 0
 lae file_stdout
 beq *14
 lol 0
 lae file_stderr
 beq *14
 lol 0
 cal $free
 asp 2
14
 lol -4
1
 ret 2
 end 4
 mes 4,0,'files.c\000'
