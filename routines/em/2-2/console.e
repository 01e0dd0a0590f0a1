; Made from routines/console.c by tools/compile-routines.
 mes 2,2,2
 pro $write_to_console,0
 mes 3,0,2,2,7
 mes 3,2,2,2,1
 mes 3
 mes 9,4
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
 asp 2
10
 lol 0
 loi 1
 cal $cpm_conout
 asp 2
 bra *4
7
 lol 0
 loi 1
 cal $_sys_rawwrite
 asp 2
 lol 0
 loi 1
 loc 10
 bne *4
 loc 13
 cal $_sys_rawwrite
 asp 2
4
 lol 0
 adp 1
 stl 0
 lol 0
 lol 2
 bne *5
 ret 0
 end 0
 exp $write_all
 pro $write_all,2
 mes 3,4,2,0,1
 mes 3,0,2,2,6
 mes 3,2,2,2,3
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,6
 loe setting_console
 zeq *8
 lol 2
 lol 0
 cal $write_to_console
 asp 4
 loc 0
 bra *1
8
 lol 2
 lol 0
 sbs 2
 loc 2
 loc 2
 ciu
 lol 0
 lol 4
 cal $write
 asp 6
 lfr 2
 stl -2
 lol -2
 zgt *10
 loc 1
 bra *1
10
 lol 0
 lol -2
 ads 2
 stl 0
 lol 0
 lol 2
 bne *8
 loc 0
1
 ret 2
 end 2
 exp $read_some
 pro $read_some,0
 mes 3,0,2,2,2
 mes 3,2,2,0,1
 mes 3
 mes 14,1,2,1
 mes 9,4
 loe setting_console
 loc 1
 beq *4
 lol 2
 loc 2
 loc 2
 ciu
 lol 0
 loc 0
 cal $read
 asp 6
 lfr 2
 bra *1
4
 cal $cpm_conin
 lfr 2
 lol 0
 sti 1
 loc 1
1
 ret 2
 end 0
 mes 4,0,'console.c\000'
