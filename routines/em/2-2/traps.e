; Made from routines/traps.c by tools/compile-routines.
 mes 2,2,2
 pro $end_of,0
 mes 3,0,2,2,4
 mes 3
 mes 9,2
4
 lol 0
 loi 1
 zeq *3
 lol 0
 adp 1
 stl 0
 bra *4
3
 lol 0
 ret 2
 end 0
 exp $report_text
 pro $report_text,0
 mes 3,0,2,2,3
 mes 3
 mes 9,2
 lol 0
 loi 1
 zeq *1
 loc 2
 lol 0
 cal $end_of
 asp 2
 lfr 2
 lol 0
 cal $write_all
 asp 6
1
 ret 0
 end 0
 exp $report_number
 pro $report_number,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 loc 2
 lae digit_buffer+64
 lol 0
 cal $signed_digits
 asp 2
 lfr 2
 cal $write_all
 asp 6
 ret 0
 end 0
 exp $report_trap
 pro $report_trap,2
 mes 3,0,2,0,2
 mes 3,-2,2,2,6
 mes 3
 mes 9,2
 lae trap_messages
 stl -2
6
 lol -2
 loi 1
 zeq *3
 lol -2
 loi 1
 dec
 lol 0
 bne *4
 lol -2
 adp 1
 cal $report_text
 asp 2
 bra *1
4
 lol -2
 cal $end_of
 asp 2
 lfr 2
 adp 1
 stl -2
 bra *6
3
 ina .1
 lae .1
 cal $report_text
 asp 2
 lol 0
 cal $report_number
 asp 2
1
 ret 0
 end 2
.1
 rom 'error number \000'
 mes 4,0,'traps.c\000'
