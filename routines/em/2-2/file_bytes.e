; Made from routines/file_bytes.c by tools/compile-routines.
 mes 2,2,2
 exp $file_fputc
 pro $file_fputc,0
 mes 3,0,2,0,2
 mes 3,2,2,2,6
 mes 3
 mes 14,1,2,1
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
 dup 2
 lol 2
 lof 10
 dup 2
 adp 1
 lol 2
 stf 10
 sti 1
 loc 2
 loc 2
 cui
 bra *1
4
 lol 2
 lol 0
 cal $__flushbuf
 asp 4
 lfr 2
1
 ret 2
 end 0
 exp $file_putc
 pro $file_putc,0
 mes 3,0,2,0,1
 mes 3,2,2,2,1
 mes 3
 mes 9,4
 lol 2
 lol 0
 cal $file_fputc
 asp 4
 lfr 2
 ret 2
 end 0
 exp $file_putchar
 pro $file_putchar,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 lae file_stdout
 lol 0
 cal $file_fputc
 asp 4
 lfr 2
 ret 2
 end 0
 exp $file_fputs
 pro $file_fputs,2
 mes 3,0,2,2,2
 mes 3,2,2,2,1
 mes 3,-2,2,2,6
 mes 3
 mes 14,1,2,1
 mes 9,4
 lol 0
 stl -2
6
 lol -2
 loi 1
 zeq *3
 lol 2
 lol -2
 loi 1
 cal $file_fputc
 asp 4
 lfr 2
 loc -1
 bne *4
 loc -1
 bra *1
4
 lol -2
 adp 1
 stl -2
 bra *6
3
 lol -2
 lol 0
 sbs 2
1
 ret 2
 end 2
 exp $file_puts
 pro $file_puts,2
 mes 3,0,2,2,1
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,2
 lae file_stdout
 lol 0
 cal $file_fputs
 asp 4
 lfr 2
 stl -2
 lol -2
 loc -1
 beq *3
 loc 10
 cal $file_putchar
 asp 2
 lfr 2
 loc -1
 bne *4
3
 loc -1
 bra *1
4
 lol -2
 inc
1
 ret 2
 end 2
 exp $file_fwrite
 pro $file_fwrite,4
 mes 3,4,2,0,1
 mes 3,6,2,2,1
 mes 3,0,2,2,2
 mes 3,2,2,0,2
 mes 3,-4,2,0,4
 mes 3,-2,2,0,6
 mes 3
 mes 14,1,2,1
 mes 9,8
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
 lol 6
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 cal $file_fputc
 asp 4
 lfr 2
 loc -1
 bne *11
 lol -2
 bra *1
11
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
 end 4
 exp $file_fgetc
 pro $file_fgetc,0
 mes 3,0,2,2,6
 mes 3
 mes 14,1,2,1
 mes 9,2
 lil 0
 dec
 dup 2
 sil 0
 zlt *4
 lol 0
 lof 10
 dup 2
 adp 1
 lol 0
 stf 10
 loi 1
 bra *1
4
 lol 0
 cal $__fillbuf
 asp 2
 lfr 2
1
 ret 2
 end 0
 exp $file_getc
 pro $file_getc,0
 mes 3,0,2,2,1
 mes 3
 mes 9,2
 lol 0
 cal $file_fgetc
 asp 2
 lfr 2
 ret 2
 end 0
 exp $file_getchar
 pro $file_getchar,0
 mes 3
 mes 9,0
 lae file_stdin
 cal $file_fgetc
 asp 2
 lfr 2
 ret 2
 end 0
 exp $file_fgets
 pro $file_fgets,4
 mes 3,4,2,2,2
 mes 3,0,2,2,3
 mes 3,2,2,0,3
 mes 3,-4,2,0,5
 mes 3,-2,2,2,5
 mes 3
 mes 14,1,2,1
 mes 9,6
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
 lol 4
 cal $file_fgetc
 asp 2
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
 loc -1
 bne *9
 lol -2
 lol 0
 beq *8
 lol 4
 lof 4
 loc 16
 and 2
 zne *9
8
 loc 0
 bra *1
9
 loc 0
 lol -2
 sti 1
 lol 0
1
 ret 2
 end 4
 exp $file_fread
 pro $file_fread,6
 mes 3,4,2,0,1
 mes 3,6,2,2,1
 mes 3,0,2,2,2
 mes 3,2,2,0,2
 mes 3,-6,2,0,2
 mes 3,-4,2,0,4
 mes 3,-2,2,0,6
 mes 3
 mes 14,1,2,1
 mes 9,8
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
 lol 6
 cal $file_fgetc
 asp 2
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
 exp $file_ungetc
 pro $file_ungetc,0
 mes 3,0,2,0,3
 mes 3,2,2,2,9
 mes 3
 mes 14,1,2,1
 mes 9,4
 lol 0
 loc -1
 beq *3
 lol 2
 lof 4
 loc 128
 and 2
 zne *4
3
 loc -1
 bra *1
4
 lol 2
 lof 10
 lol 2
 lof 8
 beq *8
 lol 2
 lof 10
 adp -1
 lol 2
 stf 10
 bra *9
8
 lil 2
 zeq *9
 loc -1
 bra *1
9
 lil 2
 inc
 sil 2
 lol 0
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol 2
 lof 10
 sti 1
 lol 0
1
 ret 2
 end 0
 mes 4,0,'file_bytes.c\000'
