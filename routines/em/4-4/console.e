; Made from routines/console.c by tools/compile-routines.
 mes 2,4,4
 pro $write_to_console,0
 mes 3,4,4,2,1
 mes 3,0,4,2,7
 mes 3
 mes 9,8
5
 loe setting_console
 loc 1
 bne *7
 lol 0
 loi 1
 loc 10
 bne *10
 loc 13
 cal $cpm_conout
 asp 4
10
 lol 0
 loi 1
 cal $cpm_conout
 asp 4
 bra *4
7
 lol 0
 loi 1
 cal $_sys_rawwrite
 asp 4
 lol 0
 loi 1
 loc 10
 bne *4
 loc 13
 cal $_sys_rawwrite
 asp 4
4
 lol 0
 adp 1
 stl 0
 lol 0
 lol 4
 bne *5
 ret 0
 end 0
 exp $write_all
 pro $write_all,4
 mes 3,8,4,0,1
 mes 3,4,4,2,3
 mes 3,0,4,2,6
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,12
 loe setting_console
 zeq *8
 lol 4
 lol 0
 cal $write_to_console
 asp 8
 loc 0
 bra *1
8
 lol 4
 lol 0
 sbs 4
 loc 4
 loc 4
 ciu
 lol 0
 lol 8
 cal $write
 asp 12
 lfr 4
 stl -4
 lol -4
 zgt *10
 loc 1
 bra *1
10
 lol 0
 lol -4
 ads 4
 stl 0
 lol 0
 lol 4
 bne *8
 loc 0
1
 ret 4
 end 4
 exp $read_some
 pro $read_some,0
 mes 3,4,4,0,1
 mes 3,0,4,2,2
 mes 3
 mes 14,1,4,1
 mes 9,8
 loe setting_console
 loc 1
 beq *4
 lol 4
 loc 4
 loc 4
 ciu
 lol 0
 loc 0
 cal $read
 asp 12
 lfr 4
 bra *1
4
 cal $cpm_conin
 lfr 4
 lol 0
 sti 1
 loc 1
1
 ret 4
 end 0
 mes 4,0,'console.c\000'
