; Made from routines/stdio_blocks.c by tools/compile-routines.
 mes 2,2,2
 pro $bytes_in,2
 mes 3,0,2,0,5
 mes 3,2,2,0,4
 mes 3,-2,2,0,3
 mes 3
 mes 9,4
 loc 256
 stl -2
 lol 0
 lol -2
 cmu 2
 zge *7
 lol 2
 lol -2
 cmu 2
 zlt *4
7
 lol 0
 loc 1
 cmu 2
 zle *4
 loc 65535
 lol 0
 dvu 2
 lol 2
 cmu 2
 zge *4
 loc 65535
 lol 0
 dvu 2
 stl 2
4
 lol 0
 lol 2
 mlu 2
 ret 2
 end 2
 exp $read_items
 pro $read_items,8
 mes 3,4,2,0,2
 mes 3,6,2,2,11
 mes 3,0,2,2,5
 mes 3,2,2,0,3
 mes 3,-8,2,0,6
 mes 3,-6,2,0,2
 mes 3,-4,2,0,9
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 14,11,2,1
 mes 9,8
 lol 4
 lol 2
 cal $bytes_in
 asp 4
 lfr 2
 stl -2
 lol -2
 stl -4
4
 lol -4
 zeq *3
 lil 6
 zle *7
 lil 6
 loc 2
 loc 2
 ciu
 lol -4
 cmu 2
 zle *10
 lol -4
 bra *11
10
 lil 6
 loc 2
 loc 2
 ciu
11
 stl -8
 lol -8
 lol 6
 lof 10
 lol 0
 cal $copy_bytes
 asp 6
 lil 6
 lol -8
 loc 2
 loc 2
 cui
 sbi 2
 sil 6
 lol 6
 lof 10
 lol -8
 ads 2
 lol 6
 stf 10
 lol 0
 lol -8
 ads 2
 stl 0
 lol -4
 lol -8
 sbu 2
 stl -4
 bra *4
7
 lil 6
 dec
 sil 6
 lol 6
 cal $__fillbuf
 asp 2
 lfr 2
 dup 2
 stl -6
 loc -1
 bne *13
 lol -2
 lol -4
 sbu 2
 lol 2
 dvu 2
 bra *1
13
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
 bra *4
3
 lol 2
 zeq *16
 lol 4
 bra *1
16
 loc 0
1
 ret 2
 end 8
 exp $write_items
 pro $write_items,6
 mes 3,4,2,0,2
 mes 3,6,2,2,11
 mes 3,0,2,2,5
 mes 3,2,2,0,3
 mes 3,-6,2,0,6
 mes 3,-4,2,0,9
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 14,11,2,1
 mes 9,8
 lol 4
 lol 2
 cal $bytes_in
 asp 4
 lfr 2
 stl -2
 lol -2
 stl -4
4
 lol -4
 zeq *3
 lil 6
 zle *7
 lil 6
 loc 2
 loc 2
 ciu
 lol -4
 cmu 2
 zle *10
 lol -4
 bra *11
10
 lil 6
 loc 2
 loc 2
 ciu
11
 stl -6
 lol -6
 lol 0
 lol 6
 lof 10
 cal $copy_bytes
 asp 6
 lil 6
 lol -6
 loc 2
 loc 2
 cui
 sbi 2
 sil 6
 lol 6
 lof 10
 lol -6
 ads 2
 lol 6
 stf 10
 lol 0
 lol -6
 ads 2
 stl 0
 lol -4
 lol -6
 sbu 2
 stl -4
 bra *4
7
 lil 6
 dec
 sil 6
 lol 6
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 cal $__flushbuf
 asp 4
 lfr 2
 loc -1
 bne *13
 lol -2
 lol -4
 sbu 2
 lol 2
 dvu 2
 bra *1
13
 lol -4
 loc 1
 sbu 2
 stl -4
 bra *4
3
 lol 2
 zeq *16
 lol 4
 bra *1
16
 loc 0
1
 ret 2
 end 6
 mes 4,0,'stdio_blocks.c\000'
