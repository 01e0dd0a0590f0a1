; Made from routines/stdio_blocks.c by tools/compile-routines.
 mes 2,2,4
 pro $bytes_in,4
 mes 3,4,4,0,4
 mes 3,0,4,0,5
 mes 3,-4,4,0,3
 mes 3
 mes 9,8
 ldc 65536
 sdl -4
 ldl 0
 ldl -4
 cmu 4
 zge *7
 ldl 4
 ldl -4
 cmu 4
 zlt *4
7
 ldl 0
 ldc 1
 cmu 4
 zle *4
 ldc -1
 ldl 0
 dvu 4
 ldl 4
 cmu 4
 zge *4
 ldc -1
 ldl 0
 dvu 4
 sdl 4
4
 ldl 0
 ldl 4
 mlu 4
 ret 4
 end 4
 exp $read_items
 pro $read_items,14
 mes 3,12,4,2,11
 mes 3,8,4,0,2
 mes 3,4,4,0,3
 mes 3,0,4,2,5
 mes 3,-14,4,0,6
 mes 3,-10,2,0,2
 mes 3,-8,4,0,9
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 14,11,4,1
 mes 9,16
 ldl 8
 ldl 4
 cal $bytes_in
 asp 8
 lfr 4
 sdl -4
 ldl -4
 sdl -8
4
 ldl -8
 ldc 0
 cms 4
 zeq *3
 lil 12
 zle *7
 lil 12
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
 ldl -8
 cmu 4
 zle *10
 ldl -8
 bra *11
10
 lil 12
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
11
 sdl -14
 ldl -14
 ldl 12
 ldf 12
 ldl 0
 cal $copy_bytes
 asp 12
 lil 12
 ldl -14
 loc 4
 loc 2
 cui
 sbi 2
 sil 12
 ldl 12
 ldf 12
 ldl -14
 ads 4
 ldl 12
 sdf 12
 ldl 0
 ldl -14
 ads 4
 sdl 0
 ldl -8
 ldl -14
 sbu 4
 sdl -8
 bra *4
7
 lil 12
 dec
 sil 12
 ldl 12
 cal $__fillbuf
 asp 4
 lfr 2
 dup 2
 stl -10
 loc -1
 bne *13
 ldl -4
 ldl -8
 sbu 4
 ldl 4
 dvu 4
 bra *1
13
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
 bra *4
3
 ldl 4
 ldc 0
 cms 4
 zeq *16
 ldl 8
 bra *1
16
 ldc 0
1
 ret 4
 end 14
 exp $write_items
 pro $write_items,12
 mes 3,12,4,2,11
 mes 3,8,4,0,2
 mes 3,4,4,0,3
 mes 3,0,4,2,5
 mes 3,-12,4,0,6
 mes 3,-8,4,0,9
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 14,11,4,1
 mes 9,16
 ldl 8
 ldl 4
 cal $bytes_in
 asp 8
 lfr 4
 sdl -4
 ldl -4
 sdl -8
4
 ldl -8
 ldc 0
 cms 4
 zeq *3
 lil 12
 zle *7
 lil 12
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
 ldl -8
 cmu 4
 zle *10
 ldl -8
 bra *11
10
 lil 12
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
11
 sdl -12
 ldl -12
 ldl 0
 ldl 12
 ldf 12
 cal $copy_bytes
 asp 12
 lil 12
 ldl -12
 loc 4
 loc 2
 cui
 sbi 2
 sil 12
 ldl 12
 ldf 12
 ldl -12
 ads 4
 ldl 12
 sdf 12
 ldl 0
 ldl -12
 ads 4
 sdl 0
 ldl -8
 ldl -12
 sbu 4
 sdl -8
 bra *4
7
 lil 12
 dec
 sil 12
 ldl 12
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 cal $__flushbuf
 asp 6
 lfr 2
 loc -1
 bne *13
 ldl -4
 ldl -8
 sbu 4
 ldl 4
 dvu 4
 bra *1
13
 ldl -8
 ldc 1
 sbu 4
 sdl -8
 bra *4
3
 ldl 4
 ldc 0
 cms 4
 zeq *16
 ldl 8
 bra *1
16
 ldc 0
1
 ret 4
 end 12
 mes 4,0,'stdio_blocks.c\000'
