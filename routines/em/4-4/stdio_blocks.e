; Made from routines/stdio_blocks.c by tools/compile-routines.
 mes 2,4,4
 pro $bytes_in,4
 mes 3,4,4,0,4
 mes 3,0,4,0,5
 mes 3,-4,4,0,3
 mes 3
 mes 9,8
 loc 65536
 stl -4
 lol 0
 lol -4
 cmu 4
 zge *7
 lol 4
 lol -4
 cmu 4
 zlt *4
7
 lol 0
 loc 1
 cmu 4
 zle *4
 loc -1
 lol 0
 dvu 4
 lol 4
 cmu 4
 zge *4
 loc -1
 lol 0
 dvu 4
 stl 4
4
 lol 0
 lol 4
 mlu 4
 ret 4
 end 4
 exp $read_items
 pro $read_items,16
 mes 3,12,4,2,11
 mes 3,8,4,0,2
 mes 3,4,4,0,3
 mes 3,0,4,2,5
 mes 3,-16,4,0,6
 mes 3,-12,4,0,2
 mes 3,-8,4,0,9
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 14,11,4,1
 mes 9,16
 lol 8
 lol 4
 cal $bytes_in
 asp 8
 lfr 4
 stl -4
 lol -4
 stl -8
4
 lol -8
 zeq *3
 lil 12
 zle *7
 lil 12
 loc 4
 loc 4
 ciu
 lol -8
 cmu 4
 zle *10
 lol -8
 bra *11
10
 lil 12
 loc 4
 loc 4
 ciu
11
 stl -16
 lol -16
 lol 12
 lof 20
 lol 0
 cal $copy_bytes
 asp 12
 lil 12
 lol -16
 loc 4
 loc 4
 cui
 sbi 4
 sil 12
 lol 12
 lof 20
 lol -16
 ads 4
 lol 12
 stf 20
 lol 0
 lol -16
 ads 4
 stl 0
 lol -8
 lol -16
 sbu 4
 stl -8
 bra *4
7
 lil 12
 dec
 sil 12
 lol 12
 cal $__fillbuf
 asp 4
 lfr 4
 dup 4
 stl -12
 loc -1
 bne *13
 lol -4
 lol -8
 sbu 4
 lol 4
 dvu 4
 bra *1
13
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
 bra *4
3
 lol 4
 zeq *16
 lol 8
 bra *1
16
 loc 0
1
 ret 4
 end 16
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
 lol 8
 lol 4
 cal $bytes_in
 asp 8
 lfr 4
 stl -4
 lol -4
 stl -8
4
 lol -8
 zeq *3
 lil 12
 zle *7
 lil 12
 loc 4
 loc 4
 ciu
 lol -8
 cmu 4
 zle *10
 lol -8
 bra *11
10
 lil 12
 loc 4
 loc 4
 ciu
11
 stl -12
 lol -12
 lol 0
 lol 12
 lof 20
 cal $copy_bytes
 asp 12
 lil 12
 lol -12
 loc 4
 loc 4
 cui
 sbi 4
 sil 12
 lol 12
 lof 20
 lol -12
 ads 4
 lol 12
 stf 20
 lol 0
 lol -12
 ads 4
 stl 0
 lol -8
 lol -12
 sbu 4
 stl -8
 bra *4
7
 lil 12
 dec
 sil 12
 lol 12
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 cal $__flushbuf
 asp 8
 lfr 4
 loc -1
 bne *13
 lol -4
 lol -8
 sbu 4
 lol 4
 dvu 4
 bra *1
13
 lol -8
 loc 1
 sbu 4
 stl -8
 bra *4
3
 lol 4
 zeq *16
 lol 8
 bra *1
16
 loc 0
1
 ret 4
 end 12
 mes 4,0,'stdio_blocks.c\000'
