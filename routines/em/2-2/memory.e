; Made from routines/memory.c by tools/compile-routines.
 mes 2,2,2
 exp $copy_bytes
 pro $copy_bytes,2
 mes 3,4,2,0,11
 mes 3,0,2,2,13
 mes 3,2,2,2,13
 mes 3,-2,2,0,4
 mes 3
 mes 9,6
 loe setting_copy_by_words
 zeq *29
 lol 4
 loc 4
 cmu 2
 zlt *29
 loe setting_unaligned_words
 zne *7
 lol 0
 loc 2
 rmu 2
 zne *29
7
 loe setting_unaligned_words
 zne *6
 lol 2
 loc 2
 rmu 2
 zne *29
6
 lol 0
 lol 2
 cmp
 zle *3
 lol 2
 adp 2
 lol 0
 cmp
 zgt *29
3
 loe setting_copy_by_blocks
 zeq *14
 lol 4
 loc 32
 cmu 2
 zlt *14
 lol 2
 adp 32
 lol 0
 cmp
 zle *21
 lol 0
 adp 32
 lol 2
 cmp
 zgt *14
21
 lol 2
 lol 0
 blm 32
 lol 0
 adp 32
 stl 0
 lol 2
 adp 32
 stl 2
 lol 4
 loc 32
 sbu 2
 stl 4
 lol 4
 loc 32
 cmu 2
 zge *21
14
 lol 4
 loc 1
 sru 2
 stl -2
25
 lol -2
 zeq *22
 lil 2
 sil 0
 lol 0
 adp 2
 stl 0
 lol 2
 adp 2
 stl 2
 lol -2
 loc 1
 sbu 2
 stl -2
 bra *25
22
 lol 4
 loc 2
 rmu 2
 stl 4
29
 lol 4
 zeq *1
 lol 2
 dup 2
 adp 1
 stl 2
 loi 1
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol 4
 loc 1
 sbu 2
 stl 4
 bra *29
1
 ret 0
 end 2
 exp $move_bytes
 pro $move_bytes,0
 mes 3,4,2,0,7
 mes 3,0,2,2,8
 mes 3,2,2,2,8
 mes 3
 mes 9,6
 lol 0
 lol 2
 cmp
 zle *3
 lol 2
 lol 4
 ads 2
 lol 0
 cmp
 zgt *4
3
 lol 4
 lol 2
 lol 0
 cal $copy_bytes
 asp 6
 bra *1
4
 lol 0
 lol 4
 ads 2
 stl 0
 lol 2
 lol 4
 ads 2
 stl 2
10
 lol 4
 zeq *1
 lol 2
 adp -1
 stl 2
 lol 2
 loi 1
 lol 0
 adp -1
 stl 0
 lol 0
 sti 1
 lol 4
 loc 1
 sbu 2
 stl 4
 bra *10
1
 ret 0
 end 0
 exp $fill_bytes
 pro $fill_bytes,2
 mes 3,4,2,0,7
 mes 3,0,2,2,9
 mes 3,2,2,0,2
 mes 3,-2,2,0,8
 mes 3
 mes 9,6
 loe setting_fill_by_words
 zeq *15
 lol 4
 loc 8
 cmu 2
 zlt *15
 loe setting_unaligned_words
 zne *3
 lol 0
 loc 2
 rmu 2
 zne *15
3
 lol 2
 loc 255
 and 2
 loc 2
 loc 2
 ciu
 stl -2
 lol -2
 loc 8
 slu 2
 lol -2
 ior 2
 stl -2
11
 lol -2
 sil 0
 lol -2
 lol 0
 stf 2
 lol -2
 lol 0
 stf 4
 lol -2
 lol 0
 stf 6
 lol 0
 adp 8
 stl 0
 lol 4
 loc 8
 sbu 2
 stl 4
 lol 4
 loc 8
 cmu 2
 zge *11
15
 lol 4
 zeq *1
 lol 2
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol 4
 loc 1
 sbu 2
 stl 4
 bra *15
1
 ret 0
 end 2
 exp $compare_bytes
 pro $compare_bytes,0
 mes 3,4,2,0,3
 mes 3,0,2,2,4
 mes 3,2,2,2,4
 mes 3
 mes 14,1,2,1
 mes 9,6
6
 lol 4
 zeq *3
 lol 0
 loi 1
 lol 2
 loi 1
 beq *4
 lol 0
 loi 1
 lol 2
 loi 1
 sbi 2
 bra *1
4
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 0
 adp 1
 stl 0
 lol 2
 adp 1
 stl 2
 bra *6
3
 loc 0
1
 ret 2
 end 0
 exp $find_byte
 pro $find_byte,0
 mes 3,4,2,0,3
 mes 3,0,2,2,4
 mes 3,2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,6
 loc 255
 lol 2
 and 2
 stl 2
6
 lol 4
 zeq *3
 lol 0
 loi 1
 lol 2
 bne *4
 lol 0
 bra *1
4
 lol 4
 loc 1
 sbu 2
 stl 4
 lol 0
 adp 1
 stl 0
 bra *6
3
 loc 0
1
 ret 2
 end 0
 mes 4,0,'memory.c\000'
