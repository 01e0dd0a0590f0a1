; Made from routines/stdio_input.c by tools/compile-routines.
 mes 2,2,2
 exa own_stdin
own_stdin
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 pro $refill,2
 mes 3,-2,2,0,5
 mes 3
 mes 14,1,2,1
 mes 14,9,2,1
 mes 14,12,2,1
 mes 14,19,2,1
 mes 14,22,2,1
 mes 14,25,2,1
 mes 14,28,2,1
 mes 14,31,2,1
 mes 9,0
 loe setting_console
 zne *4
 loe own_stdin+4
 loc 16
 and 2
 zeq *4
 loc -1
 bra *1
4
 cal $flush_lines
 loe setting_console
 zeq *8
 loc 1
 bra *9
8
 loc 1024
9
 loc 2
 loc 2
 cui
 loe setting_console
 zeq *11
 ina input_byte
 lae input_byte
 bra *12
11
 ina input_buffer
 lae input_buffer
12
 cal $read_some
 asp 4
 lfr 2
 stl -2
 loe setting_console
 zne *14
 lol -2
 zgt *14
 lol -2
 zeq *18
 loc 32
 bra *19
18
 loc 16
19
 loe own_stdin+4
 ior 2
 ste own_stdin+4
 lol -2
 zeq *21
 loc 0
 bra *22
21
 lae input_buffer
22
 dup 2
 ina input_end
 ste input_end
 ste input_next
 loc -1
 bra *1
14
 loe setting_console
 zeq *24
 lae input_byte
 bra *25
24
 lae input_buffer
25
 adp 1
 ste input_next
 loe setting_console
 zeq *27
 lae input_byte
 bra *28
27
 lae input_buffer
28
 lol -2
 ads 2
 ste input_end
 loe setting_console
 zeq *30
 lae input_byte
 bra *31
30
 lae input_buffer
31
 loi 1
1
 ret 2
 end 2
 exp $own_getchar
 pro $own_getchar,0
 mes 3
 mes 14,1,2,1
 mes 9,0
 loe input_next
 loe input_end
 bne *4
 cal $refill
 lfr 2
 bra *1
4
 loe input_next
 dup 2
 adp 1
 ste input_next
 loi 1
1
 ret 2
 end 0
 exp $own_fillbuf
 pro $own_fillbuf,0
 mes 3
 mes 9,0
 loe setting_hidden_input
 zeq *4
 zre own_stdin
4
 cal $own_getchar
 lfr 2
 ret 2
 end 0
 exp $own_getc
 pro $own_getc,0
 mes 3
 mes 9,0
 cal $own_getchar
 lfr 2
 ret 2
 end 0
 exp $own_fgetc
 pro $own_fgetc,0
 mes 3
 mes 9,0
 cal $own_getchar
 lfr 2
 ret 2
 end 0
 exp $own_ungetc
 pro $own_ungetc,0
 mes 3,0,2,0,3
 mes 3
 mes 14,1,2,1
 mes 14,12,2,1
 mes 9,2
 lol 0
 loc -1
 beq *3
 loe input_next
 zne *4
3
 loc -1
 bra *1
4
 loe setting_console
 zeq *11
 lae input_byte
 bra *12
11
 lae input_buffer
12
 loe input_next
 beq *8
 loe input_next
 adp -1
 ste input_next
 bra *9
8
 loe input_end
 loe input_next
 bne *14
 loe input_end
 adp 1
 ste input_end
 bra *9
14
 loc -1
 bra *1
9
 lol 0
 loc 2
 loc 2
 ciu
 loe input_next
 sti 1
 lol 0
1
 ret 2
 end 0
 pro $finish_line,0
 mes 3,4,2,0,1
 mes 3,0,2,2,2
 mes 3,2,2,2,2
 mes 3
 mes 14,1,2,1
 mes 9,6
 loe setting_console
 zne *4
 lol 4
 loc -1
 bne *4
 lol 2
 lol 0
 beq *3
 loe setting_console
 zne *3
 loe own_stdin+4
 loc 16
 and 2
 zne *4
3
 loc 0
 bra *1
4
 loc 0
 lol 2
 sti 1
 lol 0
1
 ret 2
 end 0
 exp $own_fgets
 pro $own_fgets,4
 mes 3,0,2,2,2
 mes 3,2,2,0,3
 mes 3,-4,2,0,5
 mes 3,-2,2,2,4
 mes 3
 mes 9,4
 lol 0
 stl -2
 zrl -4
4
 lol -4
 loc 10
 beq *3
 del 2
 lol 2
 zle *3
 cal $own_getchar
 lfr 2
 dup 2
 stl -4
 loc -1
 beq *3
 lol -4
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 bra *4
3
 lol -4
 lol -2
 lol 0
 cal $finish_line
 asp 6
 lfr 2
 ret 2
 end 4
 exp $own_gets
 pro $own_gets,4
 mes 3,0,2,2,2
 mes 3,-4,2,0,4
 mes 3,-2,2,2,4
 mes 3
 mes 9,2
 lol 0
 stl -2
4
 cal $own_getchar
 lfr 2
 dup 2
 stl -4
 loc -1
 beq *3
 lol -4
 loc 10
 beq *3
 lol -4
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 bra *4
3
 lol -4
 lol -2
 lol 0
 cal $finish_line
 asp 6
 lfr 2
 ret 2
 end 4
 exp $own_fread
 pro $own_fread,6
 mes 3,4,2,0,1
 mes 3,0,2,2,2
 mes 3,2,2,0,2
 mes 3,-6,2,0,2
 mes 3,-4,2,0,4
 mes 3,-2,2,0,6
 mes 3
 mes 14,1,2,1
 mes 9,6
 lol 2
 zne *4
 loc 0
 bra *1
4
 zrl -2
9
 lol -2
 lol 4
 beq *6
 lol 2
 stl -4
13
 lol -4
 zeq *7
 cal $own_getchar
 lfr 2
 dup 2
 stl -6
 loc -1
 bne *15
 lol -2
 bra *1
15
 lol -6
 loc 2
 loc 2
 ciu
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol -4
 loc 1
 sbu 2
 stl -4
 bra *13
7
 loc 1
 lol -2
 adu 2
 stl -2
 bra *9
6
 lol -2
1
 ret 2
 end 6
input_end
 bss 2,0,1
input_byte
 bss 2,0,1
input_buffer
 bss 1024,0,1
 exa input_next
input_next
 bss 2,0,1
 mes 4,0,'stdio_input.c\000'
