; Made from routines/pascal.c by tools/compile-routines.
 mes 2,2,4
 pro $stop,4
 mes 3,6,4,2,1
 mes 3,0,2,0,2
 mes 3,2,4,2,2
 mes 3,-4,4,2,5
 mes 3
 mes 14,5,4,1
 mes 9,10
 cal $_hol0
 lfr 4
 sdl -4
 ldl -4
 ldf 4
 ldc 0
 cms 4
 zeq *4
 ldl -4
 ldf 4
 bra *5
4
 ina arguments
 lde arguments
 loi 4
5
 cal $report_text
 asp 4
 lil -4
 zeq *7
 ina .1
 lae .1
 cal $report_text
 asp 4
 lil -4
 cal $report_number
 asp 2
7
 ina .2
 lae .2
 cal $report_text
 asp 4
 ldl 2
 ldc 0
 cms 4
 zeq *10
 ldl 2
 cal $report_text
 asp 4
 ldl 6
 cal $report_text
 asp 4
 bra *11
10
 lol 0
 cal $report_trap
 asp 2
11
 ina .3
 lae .3
 cal $report_text
 asp 4
 lol 0
 inc
 cal $_exit
 asp 2
 ret 0
 end 4
.3
 rom '\012\000'
.2
 rom ': \000'
.1
 rom ', \000'
 pro $handle_trap,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 ldc 0
 ldc 0
 lol 0
 cal $stop
 asp 10
 ret 0
 end 0
 pro $fail_input,0
 mes 3,0,2,0,1
 mes 3,2,4,2,1
 mes 3
 mes 9,6
 ldl 2
 ina .4
 lae .4
 lol 0
 cal $stop
 asp 10
 ret 0
 end 0
.4
 rom 'file INPUT: \000'
 pro $fail_output,0
 mes 3,0,2,0,1
 mes 3,2,4,2,1
 mes 3
 mes 9,6
 ldl 2
 ina .5
 lae .5
 lol 0
 cal $stop
 asp 10
 ret 0
 end 0
.5
 rom 'file OUTPUT: \000'
 exp $own_ini
 pro $own_ini,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 ldl 0
 ldf 2
 sde arguments
 lpi $handle_trap
 cal $_sig
 asp 4
 ret 0
 end 0
 pro $put_bytes,0
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 loc 1
 ina is_within_line
 ste is_within_line
 loc 1
 ldl 4
 ldl 0
 cal $write_all
 asp 10
 lfr 2
 zeq *1
 ina .6
 lae .6
 loc 104
 cal $fail_output
 asp 6
1
 ret 0
 end 0
.6
 rom 'write error\000'
 exp $own_wrc
 pro $own_wrc,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
.7
 bss 2,0,1
 lol 0
 loc 2
 loc 2
 ciu
 lae .7
 sti 1
 lae .7+1
 lae .7
 cal $put_bytes
 asp 8
 ret 0
 end 0
 exp $own_wln
 pro $own_wln,0
 mes 3
 mes 9,0
 loc 10
 cal $own_wrc
 asp 2
 zre is_within_line
 ret 0
 end 0
 exp $own_pag
 pro $own_pag,0
 mes 3
 mes 9,0
 loc 12
 cal $own_wrc
 asp 2
 zre is_within_line
 ret 0
 end 0
 exp $own_wstrin
 pro $own_wstrin,0
 mes 3,4,4,2,2
 mes 3,0,2,0,3
 mes 3,2,2,0,3
 mes 3
 mes 9,8
6
 lol 0
 lol 2
 ble *3
 loc 32
 cal $own_wrc
 asp 2
 del 0
 bra *6
3
 lol 2
 zle *1
 ldl 4
 lol 2
 loc 2
 loc 4
 cii
 ads 4
 ldl 4
 cal $put_bytes
 asp 8
1
 ret 0
 end 0
 pro $check_width,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 lol 0
 zge *1
 loc 75
 cal $_trp
 asp 2
1
 ret 0
 end 0
 exp $own_wss
 pro $own_wss,0
 mes 3,4,4,2,1
 mes 3,0,2,0,4
 mes 3,2,2,0,3
 mes 3
 mes 14,5,2,1
 mes 9,8
 lol 0
 lol 2
 ior 2
 cal $check_width
 asp 2
 ldl 4
 lol 2
 lol 0
 bge *4
 lol 2
 bra *5
4
 lol 0
5
 lol 0
 cal $own_wstrin
 asp 8
 ret 0
 end 0
 exp $own_wrs
 pro $own_wrs,0
 mes 3,0,2,0,2
 mes 3,2,4,2,1
 mes 3
 mes 9,6
 ldl 2
 lol 0
 lol 0
 cal $own_wss
 asp 8
 ret 0
 end 0
 exp $own_wsc
 pro $own_wsc,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 2
 loc 2
 loc 2
 ciu
 lae digit_buffer+63
 sti 1
 lae digit_buffer+63
 loc 1
 lol 0
 cal $own_wss
 asp 8
 ret 0
 end 0
 exp $own_wsb
 pro $own_wsb,0
 mes 3,0,2,0,1
 mes 3,2,2,0,2
 mes 3
 mes 14,5,4,1
 mes 14,8,2,1
 mes 9,4
 lol 2
 zeq *4
 ina .8
 lae .8
 bra *5
4
 ina .9
 lae .9
5
 lol 2
 zeq *7
 loc 4
 bra *8
7
 loc 5
8
 lol 0
 cal $own_wss
 asp 8
 ret 0
 end 0
.9
 rom 'false\000'
.8
 rom 'true\000'
 exp $own_wrb
 pro $own_wrb,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 lol 0
 loc 5
 cal $own_wsb
 asp 4
 ret 0
 end 0
 pro $put_digits,0
 mes 3,0,2,0,3
 mes 3,2,4,2,7
 mes 3
 mes 9,6
 lol 0
 cal $check_width
 asp 2
 loe setting_quick
 zeq *4
 loe setting_console
 zne *4
8
 lae digit_buffer+64
 ldl 2
 sbs 4
 lol 0
 loc 2
 loc 4
 cii
 cmi 4
 zge *4
 ldl 2
 lae digit_buffer
 cms 4
 zeq *4
 loc 32
 ldl 2
 adp -1
 sdl 2
 ldl 2
 sti 1
 bra *8
4
 ldl 2
 lae digit_buffer+64
 ldl 2
 sbs 4
 loc 4
 loc 2
 cii
 lol 0
 cal $own_wstrin
 asp 8
 ret 0
 end 0
 exp $own_wsi
 pro $own_wsi,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 2
 cal $signed_digits
 asp 2
 lfr 4
 lol 0
 cal $put_digits
 asp 6
 ret 0
 end 0
 exp $own_wri
 pro $own_wri,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 lol 0
 loc 6
 cal $own_wsi
 asp 4
 ret 0
 end 0
 exp $own_wsl
 pro $own_wsl,4
 mes 3,0,2,0,1
 mes 3,2,4,0,4
 mes 3,-4,4,2,5
 mes 3
 mes 14,5,4,1
 mes 9,6
 loc 100
 ldl 2
 ldc 0
 cmi 4
 zge *4
 ldl 2
 loc 4
 loc 4
 ciu
 ngi 4
 bra *5
4
 ldl 2
 loc 4
 loc 4
 ciu
5
 cal $long_digits
 asp 6
 lfr 4
 sdl -4
 ldl 2
 ldc 0
 cmi 4
 zge *7
 loc 45
 ldl -4
 adp -1
 sdl -4
 ldl -4
 sti 1
7
 ldl -4
 lol 0
 cal $put_digits
 asp 6
 ret 0
 end 4
 exp $own_wrl
 pro $own_wrl,0
 mes 3,0,4,0,1
 mes 3
 mes 9,4
 ldl 0
 loc 11
 cal $own_wsl
 asp 6
 ret 0
 end 0
 exp $own_hlt
 pro $own_hlt,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 loe setting_has_input
 zeq *4
 loc 0
 cal $close
 asp 2
 lfr 2
 zeq *4
 ina .10
 lae .10
 loc 102
 cal $fail_input
 asp 6
4
 loe setting_has_output
 zeq *8
 loe is_within_line
 zeq *11
 cal $own_wln
11
 loc 1
 cal $close
 asp 2
 lfr 2
 zeq *8
 ina .11
 lae .11
 loc 102
 cal $fail_output
 asp 6
8
 lol 0
 cal $_exit
 asp 2
 ret 0
 end 0
.11
 rom 'close error\000'
.10
 rom 'close error\000'
 pro $advance,2
 mes 3,-2,2,0,4
 mes 3
 mes 9,0
 ina is_at_end
 loe is_at_end
 zeq *4
 ina .12
 lae .12
 loc 98
 cal $fail_input
 asp 6
4
 loc 1
 ina has_window
 ste has_window
 ina is_at_line_end
 zre is_at_line_end
 ina input_next
 lde input_next
 ina input_end
 lde input_end
 cms 4
 zne *7
 loc 1024
 ina input_buffer
 lae input_buffer
 cal $read_some
 asp 6
 lfr 2
 stl -2
 loe setting_console
 zne *10
 lol -2
 zge *10
 ina .13
 lae .13
 loc 103
 cal $fail_input
 asp 6
10
 loe setting_console
 zne *14
 lol -2
 zne *14
 loc 1
 ste is_at_end
 loc 0
 ina window
 lae window
 sti 1
 bra *1
14
 lae input_buffer
 sde input_next
 lae input_buffer
 lol -2
 loc 2
 loc 4
 cii
 ads 4
 sde input_end
7
 lde input_next
 dup 4
 adp 1
 sde input_next
 loi 1
 lae window
 sti 1
 lae window
 loi 1
 loc 1
 loc 2
 cii
 zge *18
 ina .14
 lae .14
 loc 106
 cal $fail_input
 asp 6
18
 lae window
 loi 1
 loc 10
 bne *1
 loc 1
 ste is_at_line_end
 loc 32
 lae window
 sti 1
1
 ret 0
 end 2
.14
 rom 'non-ASCII char read\000'
.13
 rom 'read error\000'
.12
 rom 'end of file\000'
 exp $own_wdw
 pro $own_wdw,0
 mes 3
 mes 9,0
 loe has_window
 zne *4
 cal $advance
4
 lae window
 ret 4
 end 0
 exp $own_efl
 pro $own_efl,0
 mes 3
 mes 9,0
 cal $own_wdw
 loe is_at_end
 ret 2
 end 0
 exp $own_eln
 pro $own_eln,0
 mes 3
 mes 9,0
 cal $own_efl
 lfr 2
 zeq *4
 cal $advance
4
 loe is_at_line_end
 ret 2
 end 0
 exp $own_get
 pro $own_get,0
 mes 3
 mes 9,0
 cal $own_eln
 zre has_window
 ret 0
 end 0
 exp $own_rln
 pro $own_rln,0
 mes 3
 mes 9,0
 cal $own_wdw
4
 loe is_at_line_end
 zne *3
 cal $advance
 bra *4
3
 zre has_window
 ret 0
 end 0
 exp $own_rdc
 pro $own_rdc,2
 mes 3,-2,2,0,2
 mes 3
 mes 9,0
 cal $own_wdw
 lfr 4
 loi 1
 loc 1
 loc 2
 cii
 stl -2
 cal $advance
 lol -2
 ret 2
 end 2
 pro $start_number,2
 mes 3,-2,2,0,4
 mes 3
 mes 9,0
 cal $own_wdw
4
 lae window
 loi 1
 loc 32
 beq *5
 lae window
 loi 1
 loc 9
 bne *3
5
 cal $advance
 bra *4
3
 lae window
 loi 1
 loc 1
 loc 2
 cii
 stl -2
 lol -2
 loc 45
 beq *7
 lol -2
 loc 43
 bne *8
7
 cal $advance
8
 lae window
 loi 1
 loc 1
 loc 2
 cii
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zlt *12
 ina .15
 lae .15
 loc 105
 cal $fail_input
 asp 6
12
 lol -2
 ret 2
 end 2
.15
 rom 'digit expected\000'
 exp $own_rdi
 pro $own_rdi,4
 mes 3,-4,2,0,5
 mes 3,-2,2,0,2
 mes 3
 mes 14,9,2,1
 mes 9,0
 cal $start_number
 lfr 2
 stl -2
 zrl -4
6
 lae window
 loi 1
 loc 1
 loc 2
 cii
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *3
 lae window
 loi 1
 loc 1
 loc 2
 cii
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 lol -4
 loc 10
 mlu 2
 adu 2
 stl -4
 cal $advance
 bra *6
3
 lol -2
 loc 45
 bne *8
 lol -4
 ngi 2
 bra *9
8
 lol -4
9
 loc 2
 loc 2
 cui
 ret 2
 end 4
 exp $own_rdl
 pro $own_rdl,6
 mes 3,-6,4,0,5
 mes 3,-2,2,0,2
 mes 3
 mes 14,9,4,1
 mes 9,0
 cal $start_number
 lfr 2
 stl -2
 ldc 0
 sdl -6
6
 lae window
 loi 1
 loc 1
 loc 2
 cii
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *3
 lae window
 loi 1
 loc 1
 loc 2
 cii
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 2
 loc 4
 cuu
 ldl -6
 ldc 10
 mlu 4
 adu 4
 sdl -6
 cal $advance
 bra *6
3
 lol -2
 loc 45
 bne *8
 ldl -6
 ngi 4
 bra *9
8
 ldl -6
9
 loc 4
 loc 4
 cui
 ret 4
 end 6
is_at_line_end
 bss 2,0,1
is_at_end
 bss 2,0,1
has_window
 bss 2,0,1
window
 bss 2,0,1
input_end
 bss 4,0,1
input_next
 bss 4,0,1
input_buffer
 bss 1024,0,1
is_within_line
 bss 2,0,1
arguments
 bss 4,0,1
 mes 4,0,'pascal.c\000'
