; Made from routines/traps.c by tools/compile-routines.
 mes 2,2,4
 pro $end_of,0
 mes 3,0,4,2,4
 mes 3
 mes 9,4
4
 ldl 0
 loi 1
 zeq *3
 ldl 0
 adp 1
 sdl 0
 bra *4
3
 ldl 0
 ret 4
 end 0
 exp $report_text
 pro $report_text,0
 mes 3,0,4,2,3
 mes 3
 mes 9,4
 ldl 0
 loi 1
 zeq *1
 loc 2
 ldl 0
 cal $end_of
 asp 4
 lfr 4
 ldl 0
 cal $write_all
 asp 10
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
 lfr 4
 cal $write_all
 asp 10
 ret 0
 end 0
 exp $report_trap
 pro $report_trap,4
 mes 3,0,2,0,2
 mes 3,-4,4,2,6
 mes 3
 mes 9,2
 lae trap_messages
 sdl -4
6
 ldl -4
 loi 1
 zeq *3
 ldl -4
 loi 1
 dec
 lol 0
 bne *4
 ldl -4
 adp 1
 cal $report_text
 asp 4
 bra *1
4
 ldl -4
 cal $end_of
 asp 4
 lfr 4
 adp 1
 sdl -4
 bra *6
3
 ina .1
 lae .1
 cal $report_text
 asp 4
 lol 0
 cal $report_number
 asp 2
1
 ret 0
 end 4
.1
 rom 'error number \000'
 mes 4,0,'traps.c\000'
