; Made from routines/stdio_input.c by tools/compile-routines.
 mes 2,2,4
 exa own_stdin
own_stdin
 con 0
 con 0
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
 mes 14,12,4,1
 mes 14,19,2,1
 mes 14,22,4,1
 mes 14,25,4,1
 mes 14,28,4,1
 mes 14,31,4,1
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
 asp 6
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
 ldc 0
 bra *22
21
 lae input_buffer
22
 dup 4
 ina input_end
 sde input_end
 sde input_next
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
 sde input_next
 loe setting_console
 zeq *27
 lae input_byte
 bra *28
27
 lae input_buffer
28
 lol -2
 loc 2
 loc 4
 cii
 ads 4
 sde input_end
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
 lde input_next
 lde input_end
 cms 4
 zne *4
 cal $refill
 lfr 2
 bra *1
4
 lde input_next
 dup 4
 adp 1
 sde input_next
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
 mes 14,12,4,1
 mes 9,2
 lol 0
 loc -1
 beq *3
 lde input_next
 ldc 0
 cms 4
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
 lde input_next
 cms 4
 zeq *8
 lde input_next
 adp -1
 sde input_next
 bra *9
8
 lde input_end
 lde input_next
 cms 4
 zne *14
 lde input_end
 adp 1
 sde input_end
 bra *9
14
 loc -1
 bra *1
9
 lol 0
 loc 2
 loc 2
 ciu
 lde input_next
 sti 1
 lol 0
1
 ret 2
 end 0
 pro $finish_line,0
 mes 3,8,2,0,1
 mes 3,4,4,2,2
 mes 3,0,4,2,2
 mes 3
 mes 14,1,4,1
 mes 9,10
 loe setting_console
 zne *4
 lol 8
 loc -1
 bne *4
 ldl 4
 ldl 0
 cms 4
 zeq *3
 loe setting_console
 zne *3
 loe own_stdin+4
 loc 16
 and 2
 zne *4
3
 ldc 0
 bra *1
4
 loc 0
 ldl 4
 sti 1
 ldl 0
1
 ret 4
 end 0
 exp $own_fgets
 pro $own_fgets,6
 mes 3,4,2,0,3
 mes 3,0,4,2,2
 mes 3,-6,2,0,5
 mes 3,-4,4,2,4
 mes 3
 mes 9,6
 ldl 0
 sdl -4
 zrl -6
4
 lol -6
 loc 10
 beq *3
 del 4
 lol 4
 zle *3
 cal $own_getchar
 lfr 2
 dup 2
 stl -6
 loc -1
 beq *3
 lol -6
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 bra *4
3
 lol -6
 ldl -4
 ldl 0
 cal $finish_line
 asp 10
 lfr 4
 ret 4
 end 6
 exp $own_gets
 pro $own_gets,6
 mes 3,0,4,2,2
 mes 3,-6,2,0,4
 mes 3,-4,4,2,4
 mes 3
 mes 9,4
 ldl 0
 sdl -4
4
 cal $own_getchar
 lfr 2
 dup 2
 stl -6
 loc -1
 beq *3
 lol -6
 loc 10
 beq *3
 lol -6
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 bra *4
3
 lol -6
 ldl -4
 ldl 0
 cal $finish_line
 asp 10
 lfr 4
 ret 4
 end 6
 exp $own_fread
 pro $own_fread,10
 mes 3,8,4,0,1
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 mes 3,-10,2,0,2
 mes 3,-8,4,0,4
 mes 3,-4,4,0,6
 mes 3
 mes 14,1,4,1
 mes 9,12
 ldl 4
 ldc 0
 cms 4
 zne *4
 ldc 0
 bra *1
4
 ldc 0
 sdl -4
9
 ldl -4
 ldl 8
 cms 4
 zeq *6
 ldl 4
 sdl -8
13
 ldl -8
 ldc 0
 cms 4
 zeq *7
 cal $own_getchar
 lfr 2
 dup 2
 stl -10
 loc -1
 bne *15
 ldl -4
 bra *1
15
 lol -10
 loc 2
 loc 2
 ciu
 ldl 0
 sti 1
 ldl 0
 adp 1
 sdl 0
 ldl -8
 ldc 1
 sbu 4
 sdl -8
 bra *13
7
 ldc 1
 ldl -4
 adu 4
 sdl -4
 bra *9
6
 ldl -4
1
 ret 4
 end 10
input_end
 bss 4,0,1
input_byte
 bss 2,0,1
input_buffer
 bss 1024,0,1
 exa input_next
input_next
 bss 4,0,1
 mes 4,0,'stdio_input.c\000'
