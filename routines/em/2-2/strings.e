; Made from routines/strings.c by tools/compile-routines.
 mes 2,2,2
 exp $string_length
 pro $string_length,2
 mes 3,0,2,2,2
 mes 3,-2,2,2,5
 mes 3
 mes 9,2
 lol 0
 stl -2
4
 lol -2
 loi 1
 zeq *3
 lol -2
 adp 1
 stl -2
 bra *4
3
 lol -2
 lol 0
 sbs 2
 loc 2
 loc 2
 ciu
 ret 2
 end 2
 exp $copy_string
 pro $copy_string,2
 mes 3,0,2,2,2
 mes 3,2,2,2,2
 mes 3,-2,2,0,3
 mes 3
 mes 9,4
5
 lol 2
 dup 2
 adp 1
 stl 2
 loi 1
 stl -2
 lol -2
 loc 2
 loc 2
 ciu
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol -2
 zne *5
 ret 0
 end 2
 exp $append_string
 pro $append_string,0
 mes 3,0,2,2,4
 mes 3,2,2,2,1
 mes 3
 mes 9,4
4
 lol 0
 loi 1
 zeq *3
 lol 0
 adp 1
 stl 0
 bra *4
3
 lol 2
 lol 0
 cal $copy_string
 asp 4
 ret 0
 end 0
 exp $copy_padded
 pro $copy_padded,2
 mes 3,4,2,0,3
 mes 3,0,2,2,2
 mes 3,2,2,2,3
 mes 3,-2,2,0,3
 mes 3
 mes 9,6
6
 lol 4
 zeq *1
 lol 2
 loi 1
 stl -2
 lol -2
 loc 2
 loc 2
 ciu
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 lol -2
 zeq *4
 lol 2
 adp 1
 stl 2
4
 lol 4
 loc 1
 sbu 2
 stl 4
 bra *6
1
 ret 0
 end 2
 exp $compare_strings
 pro $compare_strings,0
 mes 3,0,2,2,6
 mes 3,2,2,2,5
 mes 3
 mes 14,1,2,1
 mes 9,4
6
 lol 0
 loi 1
 lol 2
 loi 1
 bne *3
 lol 0
 loi 1
 zne *4
 loc 0
 bra *1
4
 lol 0
 adp 1
 stl 0
 lol 2
 adp 1
 stl 2
 bra *6
3
 loe setting_exact_order
 zeq *11
 lol 0
 loi 1
 zne *11
 loc -1
 bra *1
11
 loe setting_exact_order
 zeq *15
 lol 2
 loi 1
 zne *15
 loc 1
 bra *1
15
 lol 0
 loi 1
 lol 2
 loi 1
 sbi 2
1
 ret 2
 end 0
 exp $compare_prefixes
 pro $compare_prefixes,0
 mes 3,4,2,0,3
 mes 3,0,2,2,6
 mes 3,2,2,2,5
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
 beq *8
 loe setting_exact_order
 zeq *11
 lol 0
 loi 1
 zne *11
 loc -1
 bra *1
11
 loe setting_exact_order
 zeq *15
 lol 2
 loi 1
 zne *15
 loc 1
 bra *1
15
 lol 0
 loi 1
 lol 2
 loi 1
 sbi 2
 bra *1
8
 lol 0
 loi 1
 zeq *3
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
 exp $find_first
 pro $find_first,0
 mes 3,0,2,2,5
 mes 3,2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,4
 loc 255
 lol 2
 and 2
 stl 2
6
 lol 0
 loi 1
 lol 2
 beq *3
 lol 0
 loi 1
 zne *4
 loc 0
 bra *1
4
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol 0
1
 ret 2
 end 0
 exp $find_last
 pro $find_last,2
 mes 3,0,2,2,4
 mes 3,2,2,0,3
 mes 3,-2,2,2,3
 mes 3
 mes 9,4
 zrl -2
 loc 255
 lol 2
 and 2
 stl 2
5
 lol 0
 loi 1
 lol 2
 bne *4
 lol 0
 stl -2
4
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 zne *5
 lol -2
 ret 2
 end 2
 mes 4,0,'strings.c\000'
