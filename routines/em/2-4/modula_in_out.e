; Made from routines/modula_in_out.c by tools/compile-routines.
 mes 2,2,4
is_new
 con 1
output_next
 ina output_buffer
 con output_buffer
 exp $own_InOut_
 pro $own_InOut_,0
 mes 3
 mes 9,0
 loe is_new
 zeq *1
 zre is_new
 loe setting_console
 zne *7
 loe setting_has_output
 zeq *7
 loc 1
 cal $isatty
 asp 2
 lfr 2
 ina buffers_lines
 ste buffers_lines
7
 loe setting_has_input
 zeq *1
 loc 0
 dup 2
 ina has_ended
 ste has_ended
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 dup 2
 lae own_InOut__termCH
 sti 1
 lae own_InOut__Done
 sti 1
 ldc 0
 dup 4
 ina input_end
 sde input_end
 ina input_next
 sde input_next
 loc -1
 ina put_back
 ste put_back
1
 ret 0
 end 0
 pro $flush,4
 mes 3,-4,4,2,3
 mes 3
 mes 9,0
 lde output_next
 sdl -4
 loe setting_has_output
 zeq *1
 ldl -4
 lae output_buffer
 cms 4
 zeq *1
 lae output_buffer
 sde output_next
 loc 1
 ldl -4
 lae output_buffer
 cal $write_all
 asp 10
1
 ret 0
 end 4
 pro $put,0
 mes 3,0,2,0,2
 mes 3
 mes 9,2
 lol 0
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lde output_next
 dup 4
 adp 1
 sde output_next
 sti 1
 lol 0
 loc 10
 bne *6
 loe setting_console
 zne *3
 loe buffers_lines
 zne *3
6
 lde output_next
 lae output_buffer+1024
 cms 4
 zne *1
3
 cal $flush
1
 ret 0
 end 0
 exp $own_InOut__Write
 pro $own_InOut__Write,0
 mes 3,0,2,0,1
 mes 3
 mes 9,2
 lol 0
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 loc 2
 loc 2
 cui
 cal $put
 asp 2
 ret 0
 end 0
 exp $own_InOut__WriteLn
 pro $own_InOut__WriteLn,0
 mes 3
 mes 9,0
 loc 10
 cal $put
 asp 2
 ret 0
 end 0
 exp $own_InOut__WriteString
 pro $own_InOut__WriteString,4
 mes 3,8,2,0,0
 mes 3,4,2,0,0
 mes 3,6,2,0,1
 mes 3,0,4,2,6
 mes 3,-4,4,2,2
 mes 3
 mes 9,10
 ldl 0
 lol 6
 loc 2
 loc 4
 cui
 ads 4
 adp 1
 sdl -4
6
 ldl 0
 ldl -4
 cms 4
 zeq *1
 ldl 0
 loi 1
 zeq *1
 ldl 0
 loi 1
 cal $put
 asp 2
 ldl 0
 adp 1
 sdl 0
 bra *6
1
 ret 0
 end 4
 pro $put_digits,0
 mes 3,4,2,0,5
 mes 3,0,4,2,5
 mes 3
 mes 9,6
 lol 4
 loc 256
 cmu 2
 zle *9
 loc 256
 stl 4
9
 lae digit_buffer+64
 ldl 0
 sbs 4
 loc 4
 loc 2
 ciu
 lol 4
 cmu 2
 zge *12
 loc 32
 cal $put
 asp 2
 lol 4
 loc 1
 sbu 2
 stl 4
 bra *9
12
 ldl 0
 loi 1
 cal $put
 asp 2
 ldl 0
 adp 1
 sdl 0
 ldl 0
 lae digit_buffer+64
 cms 4
 zne *12
 ret 0
 end 0
 exp $own_InOut__WriteCard
 pro $own_InOut__WriteCard,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 2
 loc 100
 lol 0
 cal $word_digits
 asp 4
 lfr 4
 cal $put_digits
 asp 6
 ret 0
 end 0
 exp $own_InOut__WriteInt
 pro $own_InOut__WriteInt,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 2
 lol 0
 cal $signed_digits
 asp 2
 lfr 4
 cal $put_digits
 asp 6
 ret 0
 end 0
 exp $own_InOut__WriteOct
 pro $own_InOut__WriteOct,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 2
 loc 111
 lol 0
 cal $word_digits
 asp 4
 lfr 4
 cal $put_digits
 asp 6
 ret 0
 end 0
 exp $own_InOut__WriteHex
 pro $own_InOut__WriteHex,0
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3
 mes 9,4
 lol 2
 loc 88
 lol 0
 cal $word_digits
 asp 4
 lfr 4
 cal $put_digits
 asp 6
 ret 0
 end 0
 exp $own_halt
 pro $own_halt,0
 mes 3
 mes 9,0
 cal $flush
 loc 0
 cal $_exit
 asp 2
 ret 0
 end 0
 exp $own_Traps_
 pro $own_Traps_,0
 mes 3
 mes 9,0
 ret 0
 end 0
 exp $own_sigtrp
 pro $own_sigtrp,0
 mes 3
 mes 9,0
 ret 0
 end 0
 pro $report_place,0
 mes 3
 mes 9,0
 ina .1
 lae .1
 cal $report_text
 asp 4
 ret 0
 end 0
.1
 rom '\"lang/m2/libm2/Traps.mod\", line 54: \000'
 exp $own_Traps__Message
 pro $own_Traps__Message,0
 mes 3,8,2,0,0
 mes 3,4,2,0,0
 mes 3,6,2,0,1
 mes 3,0,4,2,4
 mes 3
 mes 9,10
 cal $report_place
 ldl 0
 loi 1
 zeq *4
 loc 2
 ldl 0
 lol 6
 ldl 0
 cal $text_length
 asp 6
 lfr 2
 loc 2
 loc 4
 cui
 ads 4
 ldl 0
 cal $write_all
 asp 10
4
 ina .2
 lae .2
 cal $report_text
 asp 4
 ret 0
 end 0
.2
 rom '\012\000'
 exp $own_catch
 pro $own_catch,0
 mes 3,0,2,0,5
 mes 3
 mes 9,2
 cal $report_place
 lol 0
 cal $report_trap
 asp 2
 ina .3
 lae .3
 cal $report_text
 asp 4
 lol 0
 loc 68
 beq *1
 loe setting_console
 zne *7
 lol 0
 loc 71
 bne *7
 ldc 0
 loe __signo
 cal $signal
 asp 6
7
 cal $flush
 loe setting_console
 zne *11
 lol 0
 loc 71
 bne *11
 loe __signo
 cal $getpid
 lfr 2
 cal $kill
 asp 4
11
 lol 0
 inc
 cal $_exit
 asp 2
1
 ret 0
 end 0
.3
 rom '\012\000'
 pro $take,4
 mes 3,-4,2,0,2
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,0
 loe put_back
 stl -2
 loc 1
 lae own_InOut__Done
 sti 1
 loc -1
 ste put_back
 lol -2
 loc -1
 beq *4
 lol -2
 bra *1
4
 lde input_next
 lde input_end
 cms 4
 zne *7
 loe has_ended
 zne *10
 loe setting_console
 zne *9
 loe buffers_lines
 zeq *10
9
 cal $flush
10
 loe has_ended
 zne *14
 loc 1024
 ina input_buffer
 lae input_buffer
 cal $read_some
 asp 6
 lfr 2
 dup 2
 stl -4
 zgt *15
14
 loc 1
 ste has_ended
 loc 0
 lae own_InOut__Done
 sti 1
 loc 0
 bra *1
15
 lae input_buffer
 sde input_next
 lae input_buffer
 lol -4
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
1
 ret 2
 end 4
 exp $own_InOut__Read
 pro $own_InOut__Read,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 cal $take
 lfr 2
 loc 2
 loc 2
 ciu
 ldl 0
 sti 1
 ret 0
 end 0
 pro $read_word,6
 mes 3,4,2,0,1
 mes 3,0,4,2,6
 mes 3,-6,2,0,10
 mes 3,-4,4,2,3
 mes 3
 mes 9,6
 ldl 0
 lol 4
 loc 2
 loc 4
 cui
 ads 4
 adp 1
 sdl -4
5
 cal $take
 lfr 2
 stl -6
 lol -6
 loc 32
 beq *5
 lol -6
 loc 9
 beq *5
 lol -6
 loc 10
 beq *5
 lol -6
 loc 13
 beq *5
 lae own_InOut__Done
 loi 1
 zeq *1
15
 lol -6
 loc 32
 ble *12
 ldl 0
 ldl -4
 cms 4
 zeq *13
 lol -6
 loc 2
 loc 2
 ciu
 ldl 0
 sti 1
 ldl 0
 adp 1
 sdl 0
13
 cal $take
 lfr 2
 stl -6
 bra *15
12
 ldl 0
 ldl -4
 cms 4
 zeq *20
 loc 0
 ldl 0
 sti 1
20
 lol -6
 loc 2
 loc 2
 ciu
 lae own_InOut__termCH
 sti 1
 lae own_InOut__Done
 loi 1
 zeq *1
 lol -6
 ste put_back
1
 ret 0
 end 6
 exp $own_InOut__ReadString
 pro $own_InOut__ReadString,0
 mes 3,8,2,0,0
 mes 3,4,2,0,0
 mes 3,6,2,0,1
 mes 3,0,4,2,1
 mes 3
 mes 9,10
 lol 6
 ldl 0
 cal $read_word
 asp 6
 ret 0
 end 0
 pro $refuse_number,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 cal $report_place
 ldl 0
 cal $report_text
 asp 4
 cal $own_halt
 ret 0
 end 0
 pro $read_number_text,0
 mes 3
 mes 9,0
 loc 0
 ina number_text
 lae number_text+32
 sti 1
 loc 31
 lae number_text
 cal $read_word
 asp 6
 lae own_InOut__Done
 loi 1
 ret 2
 end 0
 pro $read_digits,4
 mes 3,8,4,2,1
 mes 3,4,2,0,2
 mes 3,6,2,0,1
 mes 3,0,4,2,4
 mes 3,-4,2,0,3
 mes 3,-2,2,0,6
 mes 3
 mes 14,1,4,1
 mes 9,12
 zrl -2
6
 ldl 0
 loi 1
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 dup 2
 stl -4
 loc 10
 cmu 2
 zge *3
 lol -2
 lol 4
 cmu 2
 zgt *7
 lol -2
 lol 4
 bne *8
 lol -4
 lol 6
 cmu 2
 zle *8
7
 ldc 0
 bra *1
8
 lol -2
 loc 10
 mlu 2
 lol -4
 adu 2
 stl -2
 ldl 0
 adp 1
 sdl 0
 bra *6
3
 lol -2
 sil 8
 ldl 0
1
 ret 4
 end 4
 exp $own_InOut__ReadInt
 pro $own_InOut__ReadInt,6
 mes 3,0,4,2,3
 mes 3,-6,2,0,4
 mes 3,-4,4,2,9
 mes 3
 mes 9,4
 lae number_text
 sdl -4
 cal $read_number_text
 lfr 2
 zeq *1
 ldl -4
 loi 1
 loc 45
 cms 2
 teq
 stl -6
 lol -6
 zne *6
 ldl -4
 loi 1
 loc 43
 bne *7
6
 ldl -4
 adp 1
 sdl -4
7
 ldl 0
 lol -6
 loc 2
 loc 2
 ciu
 loc 7
 adu 2
 loc 3276
 ldl -4
 cal $read_digits
 asp 12
 lfr 4
 sdl -4
 ldl -4
 ldc 0
 cms 4
 zne *11
 ina .4
 lae .4
 cal $refuse_number
 asp 4
11
 ldl -4
 loi 1
 zeq *14
 ina .5
 lae .5
 cal $refuse_number
 asp 4
14
 lol -6
 zeq *1
 lil 0
 ngi 2
 sil 0
1
 ret 0
 end 6
.5
 rom 'illegal integer\012\000'
.4
 rom 'integer too large\012\000'
 exp $own_InOut__ReadCard
 pro $own_InOut__ReadCard,4
 mes 3,0,4,2,1
 mes 3,-4,4,2,3
 mes 3
 mes 9,4
 cal $read_number_text
 lfr 2
 zeq *1
 ldl 0
 loc 5
 loc 6553
 lae number_text
 cal $read_digits
 asp 12
 lfr 4
 sdl -4
 ldl -4
 ldc 0
 cms 4
 zne *7
 ina .6
 lae .6
 cal $refuse_number
 asp 4
7
 ldl -4
 loi 1
 zeq *1
 ina .7
 lae .7
 cal $refuse_number
 asp 4
1
 ret 0
 end 4
.7
 rom 'illegal cardinal\012\000'
.6
 rom 'cardinal too large\012\000'
number_text
 bss 34,0,1
put_back
 bss 2,0,1
has_ended
 bss 2,0,1
input_end
 bss 4,0,1
input_next
 bss 4,0,1
input_buffer
 bss 1024,0,1
output_buffer
 bss 1024,0,1
buffers_lines
 bss 2,0,1
 exa own_InOut__termCH
own_InOut__termCH
 bss 2,0,1
 exa own_InOut__Done
own_InOut__Done
 bss 2,0,1
 mes 4,0,'modula_in_out.c\000'
