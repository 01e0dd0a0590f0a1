; Made from routines/strings.c by tools/compile-routines.
 mes 2,2,4
 exp $string_length
 pro $string_length,4
 mes 3,0,4,2,2
 mes 3,-4,4,2,5
 mes 3
 mes 9,4
 ldl 0
 sdl -4
4
 ldl -4
 loi 1
 zeq *3
 ldl -4
 adp 1
 sdl -4
 bra *4
3
 ldl -4
 ldl 0
 sbs 4
 loc 4
 loc 4
 ciu
 ret 4
 end 4
 exp $copy_string
 pro $copy_string,2
 mes 3,4,4,2,2
 mes 3,0,4,2,2
 mes 3,-2,2,0,3
 mes 3
 mes 9,8
5
 ldl 4
 dup 4
 adp 1
 sdl 4
 loi 1
 stl -2
 lol -2
 loc 2
 loc 2
 ciu
 ldl 0
 sti 1
 ldl 0
 adp 1
 sdl 0
 lol -2
 zne *5
 ret 0
 end 2
 exp $append_string
 pro $append_string,0
 mes 3,4,4,2,1
 mes 3,0,4,2,4
 mes 3
 mes 9,8
4
 ldl 0
 loi 1
 zeq *3
 ldl 0
 adp 1
 sdl 0
 bra *4
3
 ldl 4
 ldl 0
 cal $copy_string
 asp 8
 ret 0
 end 0
 exp $copy_padded
 pro $copy_padded,2
 mes 3,8,4,0,3
 mes 3,4,4,2,3
 mes 3,0,4,2,2
 mes 3,-2,2,0,3
 mes 3
 mes 9,12
6
 ldl 8
 ldc 0
 cms 4
 zeq *1
 ldl 4
 loi 1
 stl -2
 lol -2
 loc 2
 loc 2
 ciu
 ldl 0
 sti 1
 ldl 0
 adp 1
 sdl 0
 lol -2
 zeq *4
 ldl 4
 adp 1
 sdl 4
4
 ldl 8
 ldc 1
 sbu 4
 sdl 8
 bra *6
1
 ret 0
 end 2
 exp $compare_strings
 pro $compare_strings,0
 mes 3,4,4,2,5
 mes 3,0,4,2,6
 mes 3
 mes 14,1,2,1
 mes 9,8
6
 ldl 0
 loi 1
 ldl 4
 loi 1
 bne *3
 ldl 0
 loi 1
 zne *4
 loc 0
 bra *1
4
 ldl 0
 adp 1
 sdl 0
 ldl 4
 adp 1
 sdl 4
 bra *6
3
 loe setting_exact_order
 zeq *11
 ldl 0
 loi 1
 zne *11
 loc -1
 bra *1
11
 loe setting_exact_order
 zeq *15
 ldl 4
 loi 1
 zne *15
 loc 1
 bra *1
15
 ldl 0
 loi 1
 ldl 4
 loi 1
 sbi 2
1
 ret 2
 end 0
 exp $compare_prefixes
 pro $compare_prefixes,0
 mes 3,8,4,0,3
 mes 3,4,4,2,5
 mes 3,0,4,2,6
 mes 3
 mes 14,1,2,1
 mes 9,12
6
 ldl 8
 ldc 0
 cms 4
 zeq *3
 ldl 0
 loi 1
 ldl 4
 loi 1
 beq *8
 loe setting_exact_order
 zeq *11
 ldl 0
 loi 1
 zne *11
 loc -1
 bra *1
11
 loe setting_exact_order
 zeq *15
 ldl 4
 loi 1
 zne *15
 loc 1
 bra *1
15
 ldl 0
 loi 1
 ldl 4
 loi 1
 sbi 2
 bra *1
8
 ldl 0
 loi 1
 zeq *3
 ldl 8
 ldc 1
 sbu 4
 sdl 8
 ldl 0
 adp 1
 sdl 0
 ldl 4
 adp 1
 sdl 4
 bra *6
3
 loc 0
1
 ret 2
 end 0
 exp $find_first
 pro $find_first,0
 mes 3,4,2,0,3
 mes 3,0,4,2,5
 mes 3
 mes 14,1,4,1
 mes 9,6
 loc 255
 lol 4
 and 2
 stl 4
6
 ldl 0
 loi 1
 lol 4
 beq *3
 ldl 0
 loi 1
 zne *4
 ldc 0
 bra *1
4
 ldl 0
 adp 1
 sdl 0
 bra *6
3
 ldl 0
1
 ret 4
 end 0
 exp $find_last
 pro $find_last,4
 mes 3,4,2,0,3
 mes 3,0,4,2,4
 mes 3,-4,4,2,3
 mes 3
 mes 9,6
 ldc 0
 sdl -4
 loc 255
 lol 4
 and 2
 stl 4
5
 ldl 0
 loi 1
 lol 4
 bne *4
 ldl 0
 sdl -4
4
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 zne *5
 ldl -4
 ret 4
 end 4
 mes 4,0,'strings.c\000'
