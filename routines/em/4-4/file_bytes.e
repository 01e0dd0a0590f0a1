; Made from routines/file_bytes.c by tools/compile-routines.
 mes 2,4,4
 exp $file_fputc
 pro $file_fputc,0
 mes 3,4,4,2,6
 mes 3,0,4,0,2
 mes 3
 mes 14,1,4,1
 mes 9,8
 lil 4
 dec
 dup 4
 sil 4
 zlt *4
 lol 0
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 dup 4
 lol 4
 lof 20
 dup 4
 adp 1
 lol 4
 stf 20
 sti 1
 loc 4
 loc 4
 cui
 bra *1
4
 lol 4
 lol 0
 cal $__flushbuf
 asp 8
 lfr 4
1
 ret 4
 end 0
 exp $file_putc
 pro $file_putc,0
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3
 mes 9,8
 lol 4
 lol 0
 cal $file_fputc
 asp 8
 lfr 4
 ret 4
 end 0
 exp $file_putchar
 pro $file_putchar,0
 mes 3,0,4,0,1
 mes 3
 mes 9,4
 lae file_stdout
 lol 0
 cal $file_fputc
 asp 8
 lfr 4
 ret 4
 end 0
 exp $file_fputs
 pro $file_fputs,4
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 mes 3,-4,4,2,6
 mes 3
 mes 14,1,4,1
 mes 9,8
 lol 0
 stl -4
6
 lol -4
 loi 1
 zeq *3
 lol 4
 lol -4
 loi 1
 cal $file_fputc
 asp 8
 lfr 4
 loc -1
 bne *4
 loc -1
 bra *1
4
 lol -4
 adp 1
 stl -4
 bra *6
3
 lol -4
 lol 0
 sbs 4
1
 ret 4
 end 4
 exp $file_puts
 pro $file_puts,4
 mes 3,0,4,2,1
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,4
 lae file_stdout
 lol 0
 cal $file_fputs
 asp 8
 lfr 4
 stl -4
 lol -4
 loc -1
 beq *3
 loc 10
 cal $file_putchar
 asp 4
 lfr 4
 loc -1
 bne *4
3
 loc -1
 bra *1
4
 lol -4
 inc
1
 ret 4
 end 4
 exp $file_fwrite
 pro $file_fwrite,8
 mes 3,12,4,2,1
 mes 3,8,4,0,1
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 mes 3,-8,4,0,4
 mes 3,-4,4,0,6
 mes 3
 mes 14,1,4,1
 mes 9,16
 lol 4
 zne *4
 loc 0
 bra *1
4
 zrl -4
9
 lol -4
 lol 8
 beq *6
 lol 4
 stl -8
13
 lol -8
 zeq *7
 lol 12
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 cal $file_fputc
 asp 8
 lfr 4
 loc -1
 bne *11
 lol -4
 bra *1
11
 lol -8
 loc 1
 sbu 4
 stl -8
 bra *13
7
 loc 1
 lol -4
 adu 4
 stl -4
 bra *9
6
 lol -4
1
 ret 4
 end 8
 exp $file_fgetc
 pro $file_fgetc,0
 mes 3,0,4,2,6
 mes 3
 mes 14,1,4,1
 mes 9,4
 lil 0
 dec
 dup 4
 sil 0
 zlt *4
 lol 0
 lof 20
 dup 4
 adp 1
 lol 0
 stf 20
 loi 1
 bra *1
4
 lol 0
 cal $__fillbuf
 asp 4
 lfr 4
1
 ret 4
 end 0
 exp $file_getc
 pro $file_getc,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 lol 0
 cal $file_fgetc
 asp 4
 lfr 4
 ret 4
 end 0
 exp $file_getchar
 pro $file_getchar,0
 mes 3
 mes 9,0
 lae file_stdin
 cal $file_fgetc
 asp 4
 lfr 4
 ret 4
 end 0
 exp $file_fgets
 pro $file_fgets,8
 mes 3,8,4,2,2
 mes 3,4,4,0,3
 mes 3,0,4,2,3
 mes 3,-8,4,0,5
 mes 3,-4,4,2,5
 mes 3
 mes 14,1,4,1
 mes 9,12
 lol 0
 stl -4
 zrl -8
4
 lol -8
 loc 10
 beq *3
 del 4
 lol 4
 zle *3
 lol 8
 cal $file_fgetc
 asp 4
 lfr 4
 dup 4
 stl -8
 loc -1
 beq *3
 lol -8
 loc 4
 loc 4
 ciu
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 bra *4
3
 lol -8
 loc -1
 bne *9
 lol -4
 lol 0
 beq *8
 lol 8
 lof 8
 loc 16
 and 4
 zne *9
8
 loc 0
 bra *1
9
 loc 0
 lol -4
 sti 1
 lol 0
1
 ret 4
 end 8
 exp $file_fread
 pro $file_fread,12
 mes 3,12,4,2,1
 mes 3,8,4,0,1
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 mes 3,-12,4,0,2
 mes 3,-8,4,0,4
 mes 3,-4,4,0,6
 mes 3
 mes 14,1,4,1
 mes 9,16
 lol 4
 zne *4
 loc 0
 bra *1
4
 zrl -4
9
 lol -4
 lol 8
 beq *6
 lol 4
 stl -8
13
 lol -8
 zeq *7
 lol 12
 cal $file_fgetc
 asp 4
 lfr 4
 dup 4
 stl -12
 loc -1
 bne *15
 lol -4
 bra *1
15
 lol -12
 loc 4
 loc 4
 ciu
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol -8
 loc 1
 sbu 4
 stl -8
 bra *13
7
 loc 1
 lol -4
 adu 4
 stl -4
 bra *9
6
 lol -4
1
 ret 4
 end 12
 exp $file_ungetc
 pro $file_ungetc,0
 mes 3,4,4,2,9
 mes 3,0,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,8
 lol 0
 loc -1
 beq *3
 lol 4
 lof 8
 loc 128
 and 4
 zne *4
3
 loc -1
 bra *1
4
 lol 4
 lof 20
 lol 4
 lof 16
 beq *8
 lol 4
 lof 20
 adp -1
 lol 4
 stf 20
 bra *9
8
 lil 4
 zeq *9
 loc -1
 bra *1
9
 lil 4
 inc
 sil 4
 lol 0
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 lol 4
 lof 20
 sti 1
 lol 0
1
 ret 4
 end 0
 mes 4,0,'file_bytes.c\000'
