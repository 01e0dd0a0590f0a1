; Made from routines/console.c by tools/compile-routines.
 mes 2,2,4
 pro $write_to_console,0
 mes 3,4,4,2,1
 mes 3,0,4,2,7
 mes 3
 mes 9,8
5
 loe setting_console
 loc 1
 bne *7
 ldl 0
 loi 1
 loc 10
 bne *10
 loc 13
 cal $cpm_conout
 asp 2
10
 ldl 0
 loi 1
 cal $cpm_conout
 asp 2
 bra *4
7
 ldl 0
 loi 1
 cal $_sys_rawwrite
 asp 2
 ldl 0
 loi 1
 loc 10
 bne *4
 loc 13
 cal $_sys_rawwrite
 asp 2
4
 ldl 0
 adp 1
 sdl 0
 ldl 0
 ldl 4
 cms 4
 zne *5
 ret 0
 end 0
 exp $write_all
 pro $write_all,2
 mes 3,8,2,0,1
 mes 3,4,4,2,3
 mes 3,0,4,2,6
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,10
 loe setting_console
 zeq *8
 ldl 4
 ldl 0
 cal $write_to_console
 asp 8
 loc 0
 bra *1
8
 ldl 4
 ldl 0
 sbs 4
 loc 4
 loc 4
 ciu
 ldl 0
 lol 8
 cal $write
 asp 10
 lfr 2
 stl -2
 lol -2
 zgt *10
 loc 1
 bra *1
10
 ldl 0
 lol -2
 loc 2
 loc 4
 cii
 ads 4
 sdl 0
 ldl 0
 ldl 4
 cms 4
 zne *8
 loc 0
1
 ret 2
 end 2
 exp $read_some
 pro $read_some,0
 mes 3,4,2,0,1
 mes 3,0,4,2,2
 mes 3
 mes 14,1,2,1
 mes 9,6
 loe setting_console
 loc 1
 beq *4
 lol 4
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
 ldl 0
 loc 0
 cal $read
 asp 10
 lfr 2
 bra *1
4
 cal $cpm_conin
 lfr 2
 ldl 0
 sti 1
 loc 1
1
 ret 2
 end 0
 exp $own_write
 pro $own_write,0
 mes 3,6,4,0,3
 mes 3,0,2,0,1
 mes 3,2,4,2,2
 mes 3
 mes 9,10
 ldl 6
 ldc 0
 cms 4
 zeq *4
 lol 0
 ldl 2
 ldl 6
 ads 4
 ldl 2
 cal $write_all
 asp 10
4
 ldl 6
 loc 4
 loc 2
 cui
 ret 2
 end 0
 exp $own_read
 pro $own_read,0
 mes 3,6,4,0,1
 mes 3,0,2,0,0
 mes 3,2,4,2,1
 mes 3
 mes 14,1,2,1
 mes 9,10
 ldl 6
 ldc 0
 cms 4
 zeq *4
 loc 1
 ldl 2
 cal $read_some
 asp 6
 lfr 2
 bra *1
4
 loc 0
1
 ret 2
 end 0
 exp $own_abort
 pro $own_abort,0
 mes 3
 mes 9,0
.1
 con 'abort!\012\000'
 loc 2
 lae .1+7
 lae .1
 cal $write_all
 asp 10
 loc 134
 cal $_exit
 asp 2
 ret 0
 end 0
 mes 4,0,'console.c\000'
