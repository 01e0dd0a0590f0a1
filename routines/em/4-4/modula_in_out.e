; Made from routines/modula_in_out.c by tools/compile-routines.
 mes 2,4,4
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
 asp 4
 lfr 4
 ina buffers_lines
 ste buffers_lines
7
 loe setting_has_input
 zeq *1
 loc 0
 dup 4
 ina has_ended
 ste has_ended
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 dup 4
 lae own_InOut__termCH
 sti 1
 lae own_InOut__Done
 sti 1
 loc 0
 dup 4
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
 pro $flush,4
 mes 3,-4,4,2,3
 mes 3
 mes 9,0
 loe output_next
 stl -4
 loe setting_has_output
 zeq *1
 lol -4
 lae output_buffer
 beq *1
 lae output_buffer
 ste output_next
 loc 1
 lol -4
 lae output_buffer
 cal $write_all
 asp 12
1
 ret 0
 end 4
 pro $put,0
 mes 3,0,4,0,2
 mes 3
 mes 9,4
 lol 0
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 loe output_next
 dup 4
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
 mes 3,0,4,0,1
 mes 3
 mes 9,4
 lol 0
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 loc 4
 loc 4
 cui
 cal $put
 asp 4
 ret 0
 end 0
 exp $own_InOut__WriteLn
 pro $own_InOut__WriteLn,0
 mes 3
 mes 9,0
 loc 10
 cal $put
 asp 4
 ret 0
 end 0
 exp $own_InOut__WriteString
 pro $own_InOut__WriteString,4
 mes 3,12,4,0,0
 mes 3,8,4,0,1
 mes 3,4,4,0,0
 mes 3,0,4,2,6
 mes 3,-4,4,2,2
 mes 3
 mes 9,16
 lol 0
 lol 8
 ads 4
 adp 1
 stl -4
6
 lol 0
 lol -4
 beq *1
 lol 0
 loi 1
 zeq *1
 lol 0
 loi 1
 cal $put
 asp 4
 lol 0
 adp 1
 stl 0
 bra *6
1
 ret 0
 end 4
 pro $put_digits,0
 mes 3,4,4,0,5
 mes 3,0,4,2,5
 mes 3
 mes 9,8
 lol 4
 loc 256
 cmu 4
 zle *9
 loc 256
 stl 4
9
 lae digit_buffer+64
 lol 0
 sbs 4
 loc 4
 loc 4
 ciu
 lol 4
 cmu 4
 zge *12
 loc 32
 cal $put
 asp 4
 lol 4
 loc 1
 sbu 4
 stl 4
 bra *9
12
 lol 0
 loi 1
 cal $put
 asp 4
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
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3
 mes 9,8
 lol 4
 loc 100
 lol 0
 cal $word_digits
 asp 8
 lfr 4
 cal $put_digits
 asp 8
 ret 0
 end 0
 exp $own_InOut__WriteInt
 pro $own_InOut__WriteInt,0
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3
 mes 9,8
 lol 4
 lol 0
 cal $signed_digits
 asp 4
 lfr 4
 cal $put_digits
 asp 8
 ret 0
 end 0
 exp $own_InOut__WriteOct
 pro $own_InOut__WriteOct,0
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3
 mes 9,8
 lol 4
 loc 111
 lol 0
 cal $word_digits
 asp 8
 lfr 4
 cal $put_digits
 asp 8
 ret 0
 end 0
 exp $own_InOut__WriteHex
 pro $own_InOut__WriteHex,0
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3
 mes 9,8
 lol 4
 loc 88
 lol 0
 cal $word_digits
 asp 8
 lfr 4
 cal $put_digits
 asp 8
 ret 0
 end 0
 exp $own_halt
 pro $own_halt,0
 mes 3
 mes 9,0
 cal $flush
 loc 0
 cal $_exit
 asp 4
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
 mes 3,12,4,0,0
 mes 3,8,4,0,1
 mes 3,4,4,0,0
 mes 3,0,4,2,4
 mes 3
 mes 9,16
 cal $report_place
 lol 0
 loi 1
 zeq *4
 loc 2
 lol 0
 lol 8
 lol 0
 cal $text_length
 asp 8
 lfr 4
 ads 4
 lol 0
 cal $write_all
 asp 12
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
 mes 3,0,4,0,5
 mes 3
 mes 9,4
 cal $report_place
 lol 0
 cal $report_trap
 asp 4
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
 loc 0
 loe __signo
 cal $signal
 asp 8
7
 cal $flush
 loe setting_console
 zne *11
 lol 0
 loc 71
 bne *11
 loe __signo
 cal $getpid
 lfr 4
 cal $kill
 asp 8
11
 lol 0
 inc
 cal $_exit
 asp 4
1
 ret 0
 end 0
.3
 rom '\012\000'
 pro $take,8
 mes 3,-8,4,0,2
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,0
 loe put_back
 stl -4
 loc 1
 lae own_InOut__Done
 sti 1
 loc -1
 ste put_back
 lol -4
 loc -1
 beq *4
 lol -4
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
 asp 8
 lfr 4
 dup 4
 stl -8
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
 lol -8
 ads 4
 ste input_end
7
 loe input_next
 dup 4
 adp 1
 ste input_next
 loi 1
1
 ret 4
 end 8
 exp $own_InOut__Read
 pro $own_InOut__Read,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 cal $take
 lfr 4
 loc 4
 loc 4
 ciu
 lol 0
 sti 1
 ret 0
 end 0
 pro $read_word,8
 mes 3,4,4,0,1
 mes 3,0,4,2,6
 mes 3,-8,4,0,10
 mes 3,-4,4,2,3
 mes 3
 mes 9,8
 lol 0
 lol 4
 ads 4
 adp 1
 stl -4
5
 cal $take
 lfr 4
 stl -8
 lol -8
 loc 32
 beq *5
 lol -8
 loc 9
 beq *5
 lol -8
 loc 10
 beq *5
 lol -8
 loc 13
 beq *5
 lae own_InOut__Done
 loi 1
 zeq *1
15
 lol -8
 loc 32
 ble *12
 lol 0
 lol -4
 beq *13
 lol -8
 loc 4
 loc 4
 ciu
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
13
 cal $take
 lfr 4
 stl -8
 bra *15
12
 lol 0
 lol -4
 beq *20
 loc 0
 lol 0
 sti 1
20
 lol -8
 loc 4
 loc 4
 ciu
 lae own_InOut__termCH
 sti 1
 lae own_InOut__Done
 loi 1
 zeq *1
 lol -8
 ste put_back
1
 ret 0
 end 8
 exp $own_InOut__ReadString
 pro $own_InOut__ReadString,0
 mes 3,12,4,0,0
 mes 3,8,4,0,1
 mes 3,4,4,0,0
 mes 3,0,4,2,1
 mes 3
 mes 9,16
 lol 8
 lol 0
 cal $read_word
 asp 8
 ret 0
 end 0
 pro $refuse_number,0
 mes 3,0,4,2,1
 mes 3
 mes 9,4
 cal $report_place
 lol 0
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
 asp 8
 lae own_InOut__Done
 loi 1
 ret 4
 end 0
 pro $read_digits,8
 mes 3,12,4,2,1
 mes 3,8,4,0,1
 mes 3,4,4,0,2
 mes 3,0,4,2,4
 mes 3,-8,4,0,3
 mes 3,-4,4,0,6
 mes 3
 mes 14,1,4,1
 mes 9,16
 zrl -4
6
 lol 0
 loi 1
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 dup 4
 stl -8
 loc 10
 cmu 4
 zge *3
 lol -4
 lol 4
 cmu 4
 zgt *7
 lol -4
 lol 4
 bne *8
 lol -8
 lol 8
 cmu 4
 zle *8
7
 loc 0
 bra *1
8
 lol -4
 loc 10
 mlu 4
 lol -8
 adu 4
 stl -4
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol -4
 sil 12
 lol 0
1
 ret 4
 end 8
 exp $own_InOut__ReadInt
 pro $own_InOut__ReadInt,8
 mes 3,0,4,2,3
 mes 3,-8,4,0,4
 mes 3,-4,4,2,9
 mes 3
 mes 9,4
 lae number_text
 stl -4
 cal $read_number_text
 lfr 4
 zeq *1
 lol -4
 loi 1
 loc 45
 cms 4
 teq
 stl -8
 lol -8
 zne *6
 lol -4
 loi 1
 loc 43
 bne *7
6
 lol -4
 adp 1
 stl -4
7
 lol 0
 lol -8
 loc 4
 loc 4
 ciu
 loc 7
 adu 4
 loc 214748364
 lol -4
 cal $read_digits
 asp 16
 lfr 4
 stl -4
 lol -4
 zne *11
 ina .4
 lae .4
 cal $refuse_number
 asp 4
11
 lol -4
 loi 1
 zeq *14
 ina .5
 lae .5
 cal $refuse_number
 asp 4
14
 lol -8
 zeq *1
 lil 0
 ngi 4
 sil 0
1
 ret 0
 end 8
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
 lfr 4
 zeq *1
 lol 0
 loc 5
 loc 429496729
 lae number_text
 cal $read_digits
 asp 16
 lfr 4
 stl -4
 lol -4
 zne *7
 ina .6
 lae .6
 cal $refuse_number
 asp 4
7
 lol -4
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
 bss 36,0,1
put_back
 bss 4,0,1
has_ended
 bss 4,0,1
input_end
 bss 4,0,1
input_next
 bss 4,0,1
input_buffer
 bss 1024,0,1
output_buffer
 bss 1024,0,1
buffers_lines
 bss 4,0,1
 exa own_InOut__termCH
own_InOut__termCH
 bss 4,0,1
 exa own_InOut__Done
own_InOut__Done
 bss 4,0,1
 mes 4,0,'modula_in_out.c\000'
