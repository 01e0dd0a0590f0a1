; Made from routines/memory.c by tools/compile-routines.
 mes 2,4,4
 exp $copy_bytes
 pro $copy_bytes,4
 mes 3,8,4,0,11
 mes 3,4,4,2,13
 mes 3,0,4,2,13
 mes 3,-4,4,0,4
 mes 3
 mes 9,12
 loe setting_copy_by_words
 zeq *29
 lol 8
 loc 8
 cmu 4
 zlt *29
 loe setting_unaligned_words
 zne *7
 lol 0
 loc 4
 rmu 4
 zne *29
7
 loe setting_unaligned_words
 zne *6
 lol 4
 loc 4
 rmu 4
 zne *29
6
 lol 0
 lol 4
 cmp
 zle *3
 lol 4
 adp 4
 lol 0
 cmp
 zgt *29
3
 loe setting_copy_by_blocks
 zeq *14
 lol 8
 loc 64
 cmu 4
 zlt *14
 lol 4
 adp 64
 lol 0
 cmp
 zle *21
 lol 0
 adp 64
 lol 4
 cmp
 zgt *14
21
 lol 4
 lol 0
 blm 64
 lol 0
 adp 64
 stl 0
 lol 4
 adp 64
 stl 4
 lol 8
 loc 64
 sbu 4
 stl 8
 lol 8
 loc 64
 cmu 4
 zge *21
14
 lol 8
 loc 2
 sru 4
 stl -4
25
 lol -4
 zeq *22
 lil 4
 sil 0
 lol 0
 adp 4
 stl 0
 lol 4
 adp 4
 stl 4
 lol -4
 loc 1
 sbu 4
 stl -4
 bra *25
22
 lol 8
 loc 4
 rmu 4
 stl 8
29
 lol 8
 zeq *1
 lol 4
 dup 4
 adp 1
 stl 4
 loi 1
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol 8
 loc 1
 sbu 4
 stl 8
 bra *29
1
 ret 0
 end 4
 exp $move_bytes
 pro $move_bytes,0
 mes 3,8,4,0,7
 mes 3,4,4,2,8
 mes 3,0,4,2,8
 mes 3
 mes 9,12
 lol 0
 lol 4
 cmp
 zle *3
 lol 4
 lol 8
 ads 4
 lol 0
 cmp
 zgt *4
3
 lol 8
 lol 4
 lol 0
 cal $copy_bytes
 asp 12
 bra *1
4
 lol 0
 lol 8
 ads 4
 stl 0
 lol 4
 lol 8
 ads 4
 stl 4
10
 lol 8
 zeq *1
 lol 4
 adp -1
 stl 4
 lol 4
 loi 1
 lol 0
 adp -1
 stl 0
 lol 0
 sti 1
 lol 8
 loc 1
 sbu 4
 stl 8
 bra *10
1
 ret 0
 end 0
 exp $fill_bytes
 pro $fill_bytes,4
 mes 3,8,4,0,7
 mes 3,4,4,0,2
 mes 3,0,4,2,9
 mes 3,-4,4,0,11
 mes 3
 mes 9,12
 loe setting_fill_by_words
 zeq *15
 lol 8
 loc 16
 cmu 4
 zlt *15
 loe setting_unaligned_words
 zne *3
 lol 0
 loc 4
 rmu 4
 zne *15
3
 lol 4
 loc 255
 and 4
 loc 4
 loc 4
 ciu
 stl -4
 lol -4
 loc 8
 slu 4
 lol -4
 ior 4
 stl -4
 lol -4
 loc 16
 slu 4
 lol -4
 ior 4
 stl -4
11
 lol -4
 sil 0
 lol -4
 lol 0
 stf 4
 lol -4
 lol 0
 stf 8
 lol -4
 lol 0
 stf 12
 lol 0
 adp 16
 stl 0
 lol 8
 loc 16
 sbu 4
 stl 8
 lol 8
 loc 16
 cmu 4
 zge *11
15
 lol 8
 zeq *1
 lol 4
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol 8
 loc 1
 sbu 4
 stl 8
 bra *15
1
 ret 0
 end 4
 exp $compare_bytes
 pro $compare_bytes,0
 mes 3,8,4,0,3
 mes 3,4,4,2,4
 mes 3,0,4,2,4
 mes 3
 mes 14,1,4,1
 mes 9,12
6
 lol 8
 zeq *3
 lol 0
 loi 1
 lol 4
 loi 1
 beq *4
 lol 0
 loi 1
 lol 4
 loi 1
 sbi 4
 bra *1
4
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 0
 adp 1
 stl 0
 lol 4
 adp 1
 stl 4
 bra *6
3
 loc 0
1
 ret 4
 end 0
 exp $find_byte
 pro $find_byte,0
 mes 3,8,4,0,3
 mes 3,4,4,0,3
 mes 3,0,4,2,4
 mes 3
 mes 14,1,4,1
 mes 9,12
 loc 255
 lol 4
 and 4
 stl 4
6
 lol 8
 zeq *3
 lol 0
 loi 1
 lol 4
 bne *4
 lol 0
 bra *1
4
 lol 8
 loc 1
 sbu 4
 stl 8
 lol 0
 adp 1
 stl 0
 bra *6
3
 loc 0
1
 ret 4
 end 0
 mes 4,0,'memory.c\000'
