; Made from routines/file_bytes.c by tools/compile-routines.
 mes 2,2,4
 exp $file_fputc
 pro $file_fputc,0
 mes 3,0,2,0,2
 mes 3,2,4,2,6
 mes 3
 mes 14,1,2,1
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
 dup 2
 ldl 2
 ldf 12
 dup 4
 adp 1
 ldl 2
 sdf 12
 sti 1
 loc 2
 loc 2
 cui
 bra *1
4
 ldl 2
 lol 0
 cal $__flushbuf
 asp 6
 lfr 2
1
 ret 2
 end 0
 exp $file_putc
 pro $file_putc,0
 mes 3,0,2,0,1
 mes 3,2,4,2,1
 mes 3
 mes 9,6
 ldl 2
 lol 0
 cal $file_fputc
 asp 6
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
 asp 6
 lfr 2
 ret 2
 end 0
 exp $file_fputs
 pro $file_fputs,4
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 mes 3,-4,4,2,6
 mes 3
 mes 14,1,2,1
 mes 9,8
 ldl 0
 sdl -4
6
 ldl -4
 loi 1
 zeq *3
 ldl 4
 ldl -4
 loi 1
 cal $file_fputc
 asp 6
 lfr 2
 loc -1
 bne *4
 loc -1
 bra *1
4
 ldl -4
 adp 1
 sdl -4
 bra *6
3
 ldl -4
 ldl 0
 sbs 4
 loc 4
 loc 2
 cii
1
 ret 2
 end 4
 exp $file_puts
 pro $file_puts,2
 mes 3,0,4,2,1
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,4
 lae file_stdout
 ldl 0
 cal $file_fputs
 asp 8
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
 ldl 12
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 cal $file_fputc
 asp 6
 lfr 2
 loc -1
 bne *11
 ldl -4
 bra *1
11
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
 end 8
 exp $file_fgetc
 pro $file_fgetc,0
 mes 3,0,4,2,6
 mes 3
 mes 14,1,2,1
 mes 9,4
 lil 0
 dec
 dup 2
 sil 0
 zlt *4
 ldl 0
 ldf 12
 dup 4
 adp 1
 ldl 0
 sdf 12
 loi 1
 bra *1
4
 ldl 0
 cal $__fillbuf
 asp 4
 lfr 2
1
 ret 2
 end 0
 exp $file_getc
 pro $file_getc,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 ldl 0
 cal $file_fgetc
 asp 4
 lfr 2
 ret 2
 end 0
 exp $file_getchar
 pro $file_getchar,0
 mes 3
 mes 9,0
 lae file_stdin
 cal $file_fgetc
 asp 4
 lfr 2
 ret 2
 end 0
 exp $file_fgets
 pro $file_fgets,6
 mes 3,4,2,0,3
 mes 3,6,4,2,2
 mes 3,0,4,2,3
 mes 3,-6,2,0,5
 mes 3,-4,4,2,5
 mes 3
 mes 14,1,4,1
 mes 9,10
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
 ldl 6
 cal $file_fgetc
 asp 4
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
 loc -1
 bne *9
 ldl -4
 ldl 0
 cms 4
 zeq *8
 ldl 6
 lof 4
 loc 16
 and 2
 zne *9
8
 ldc 0
 bra *1
9
 loc 0
 ldl -4
 sti 1
 ldl 0
1
 ret 4
 end 6
 exp $file_fread
 pro $file_fread,10
 mes 3,12,4,2,1
 mes 3,8,4,0,1
 mes 3,4,4,0,2
 mes 3,0,4,2,2
 mes 3,-10,2,0,2
 mes 3,-8,4,0,4
 mes 3,-4,4,0,6
 mes 3
 mes 14,1,4,1
 mes 9,16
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
 ldl 12
 cal $file_fgetc
 asp 4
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
 exp $file_ungetc
 pro $file_ungetc,0
 mes 3,0,2,0,3
 mes 3,2,4,2,9
 mes 3
 mes 14,1,2,1
 mes 9,6
 lol 0
 loc -1
 beq *3
 ldl 2
 lof 4
 loc 128
 and 2
 zne *4
3
 loc -1
 bra *1
4
 ldl 2
 ldf 12
 ldl 2
 ldf 8
 cms 4
 zeq *8
 ldl 2
 ldf 12
 adp -1
 ldl 2
 sdf 12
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
 ldl 2
 ldf 12
 sti 1
 lol 0
1
 ret 2
 end 0
 mes 4,0,'file_bytes.c\000'
