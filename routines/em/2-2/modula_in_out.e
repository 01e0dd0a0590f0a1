; Made from routines/modula_in_out.c by tools/compile-routines.
 mes 2,2,2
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
 loc 0
 dup 2
 ina input_end
 ste input_end
 ina input_next
 ste input_next
 loc -1
 ina put_back
 ste put_back
1
 ret 0
 end 0
 pro $flush,2
 mes 3,-2,2,2,3
 mes 3
 mes 9,0
 loe output_next
 stl -2
 loe setting_has_output
 zeq *1
 lol -2
 lae output_buffer
 beq *1
 lae output_buffer
 ste output_next
 loc 1
 lol -2
 lae output_buffer
 cal $write_all
 asp 6
1
 ret 0
 end 2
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
 loe output_next
 dup 2
 adp 1
 ste output_next
 sti 1
 lol 0
 loc 10
 bne *6
 loe setting_console
 zne *3
 loe buffers_lines
 zne *3
6
 loe output_next
 lae output_buffer+1024
 bne *1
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
 pro $own_InOut__WriteString,2
 mes 3,4,2,0,1
 mes 3,6,2,0,0
 mes 3,0,2,2,6
 mes 3,2,2,0,0
 mes 3,-2,2,2,2
 mes 3
 mes 9,8
 lol 0
 lol 4
 ads 2
 adp 1
 stl -2
6
 lol 0
 lol -2
 beq *1
 lol 0
 loi 1
 zeq *1
 lol 0
 loi 1
 cal $put
 asp 2
 lol 0
 adp 1
 stl 0
 bra *6
1
 ret 0
 end 2
 pro $put_digits,0
 mes 3,0,2,2,5
 mes 3,2,2,0,5
 mes 3
 mes 9,4
 lol 2
 loc 256
 cmu 2
 zle *9
 loc 256
 stl 2
9
 lae digit_buffer+64
 lol 0
 sbs 2
 loc 2
 loc 2
 ciu
 lol 2
 cmu 2
 zge *12
 loc 32
 cal $put
 asp 2
 lol 2
 loc 1
 sbu 2
 stl 2
 bra *9
12
 lol 0
 loi 1
 cal $put
 asp 2
 lol 0
 adp 1
 stl 0
 lol 0
 lae digit_buffer+64
 bne *12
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
 lfr 2
 cal $put_digits
 asp 4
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
 lfr 2
 cal $put_digits
 asp 4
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
 lfr 2
 cal $put_digits
 asp 4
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
 lfr 2
 cal $put_digits
 asp 4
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
 asp 2
 ret 0
 end 0
.1
 rom '\"lang/m2/libm2/Traps.mod\", line 54: \000'
 exp $own_Traps__Message
 pro $own_Traps__Message,0
 mes 3,4,2,0,1
 mes 3,6,2,0,0
 mes 3,0,2,2,4
 mes 3,2,2,0,0
 mes 3
 mes 9,8
 cal $report_place
 lol 0
 loi 1
 zeq *4
 loc 2
 lol 0
 lol 4
 lol 0
 cal $text_length
 asp 4
 lfr 2
 ads 2
 lol 0
 cal $write_all
 asp 6
4
 ina .2
 lae .2
 cal $report_text
 asp 2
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
 asp 2
 lol 0
 loc 68
 beq *1
 loe setting_console
 zne *7
 lol 0
 loc 71
 bne *7
 loc 0
 loe __signo
 cal $signal
 asp 4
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
 loe input_next
 loe input_end
 bne *7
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
 asp 4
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
 ste input_next
 lae input_buffer
 lol -4
 ads 2
 ste input_end
7
 loe input_next
 dup 2
 adp 1
 ste input_next
 loi 1
1
 ret 2
 end 4
 exp $own_InOut__Read
 pro $own_InOut__Read,0
 mes 3,0,2,2,1
 mes 3
 mes 9,2
 cal $take
 lfr 2
 loc 2
 loc 2
 ciu
 lol 0
 sti 1
 ret 0
 end 0
 pro $read_word,4
 mes 3,0,2,2,6
 mes 3,2,2,0,1
 mes 3,-4,2,0,10
 mes 3,-2,2,2,3
 mes 3
 mes 9,4
 lol 0
 lol 2
 ads 2
 adp 1
 stl -2
5
 cal $take
 lfr 2
 stl -4
 lol -4
 loc 32
 beq *5
 lol -4
 loc 9
 beq *5
 lol -4
 loc 10
 beq *5
 lol -4
 loc 13
 beq *5
 lae own_InOut__Done
 loi 1
 zeq *1
15
 lol -4
 loc 32
 ble *12
 lol 0
 lol -2
 beq *13
 lol -4
 loc 2
 loc 2
 ciu
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
13
 cal $take
 lfr 2
 stl -4
 bra *15
12
 lol 0
 lol -2
 beq *20
 loc 0
 lol 0
 sti 1
20
 lol -4
 loc 2
 loc 2
 ciu
 lae own_InOut__termCH
 sti 1
 lae own_InOut__Done
 loi 1
 zeq *1
 lol -4
 ste put_back
1
 ret 0
 end 4
 exp $own_InOut__ReadString
 pro $own_InOut__ReadString,0
 mes 3,4,2,0,1
 mes 3,6,2,0,0
 mes 3,0,2,2,1
 mes 3,2,2,0,0
 mes 3
 mes 9,8
 lol 4
 lol 0
 cal $read_word
 asp 4
 ret 0
 end 0
 pro $refuse_number,0
 mes 3,0,2,2,1
 mes 3
 mes 9,2
 cal $report_place
 lol 0
 cal $report_text
 asp 2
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
 asp 4
 lae own_InOut__Done
 loi 1
 ret 2
 end 0
 pro $read_digits,4
 mes 3,4,2,0,1
 mes 3,6,2,2,1
 mes 3,0,2,2,4
 mes 3,2,2,0,2
 mes 3,-4,2,0,3
 mes 3,-2,2,0,6
 mes 3
 mes 14,1,2,1
 mes 9,8
 zrl -2
6
 lol 0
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
 lol 2
 cmu 2
 zgt *7
 lol -2
 lol 2
 bne *8
 lol -4
 lol 4
 cmu 2
 zle *8
7
 loc 0
 bra *1
8
 lol -2
 loc 10
 mlu 2
 lol -4
 adu 2
 stl -2
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol -2
 sil 6
 lol 0
1
 ret 2
 end 4
 exp $own_InOut__ReadInt
 pro $own_InOut__ReadInt,4
 mes 3,0,2,2,3
 mes 3,-4,2,0,4
 mes 3,-2,2,2,9
 mes 3
 mes 9,2
 lae number_text
 stl -2
 cal $read_number_text
 lfr 2
 zeq *1
 lol -2
 loi 1
 loc 45
 cms 2
 teq
 stl -4
 lol -4
 zne *6
 lol -2
 loi 1
 loc 43
 bne *7
6
 lol -2
 adp 1
 stl -2
7
 lol 0
 lol -4
 loc 2
 loc 2
 ciu
 loc 7
 adu 2
 loc 3276
 lol -2
 cal $read_digits
 asp 8
 lfr 2
 stl -2
 lol -2
 zne *11
 ina .4
 lae .4
 cal $refuse_number
 asp 2
11
 lol -2
 loi 1
 zeq *14
 ina .5
 lae .5
 cal $refuse_number
 asp 2
14
 lol -4
 zeq *1
 lil 0
 ngi 2
 sil 0
1
 ret 0
 end 4
.5
 rom 'illegal integer\012\000'
.4
 rom 'integer too large\012\000'
 exp $own_InOut__ReadCard
 pro $own_InOut__ReadCard,2
 mes 3,0,2,2,1
 mes 3,-2,2,2,3
 mes 3
 mes 9,2
 cal $read_number_text
 lfr 2
 zeq *1
 lol 0
 loc 5
 loc 6553
 lae number_text
 cal $read_digits
 asp 8
 lfr 2
 stl -2
 lol -2
 zne *7
 ina .6
 lae .6
 cal $refuse_number
 asp 2
7
 lol -2
 loi 1
 zeq *1
 ina .7
 lae .7
 cal $refuse_number
 asp 2
1
 ret 0
 end 2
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
 bss 2,0,1
input_next
 bss 2,0,1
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
