; Made from routines/format.c by tools/compile-routines.
 mes 2,4,4
 pro $put_checked,0
 mes 3,0,4,0,1
 mes 3
 mes 14,9,4,1
 mes 9,4
 lol 0
 cal $put_byte
 asp 4
 loe setting_checks_errors
 zeq *1
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 bne *8
 lae own_stdout
 bra *9
8
 loe selected
9
 lof 8
 loc 32
 and 4
 zeq *1
 loc 1
 ste output_failed
1
 ret 0
 end 0
 pro $fill_to_precision,0
 mes 3,4,4,0,2
 mes 3,0,4,2,9
 mes 3
 mes 9,8
 lol 0
 loi 1
 loc 48
 bne *8
 lol 4
 zlt *8
 lol 0
 adp 1
 stl 0
8
 lae digit_buffer+64
 lol 0
 sbs 4
 lol 4
 bge *7
 lol 0
 lae digit_buffer+2
 beq *7
 loc 48
 lol 0
 adp -1
 stl 0
 lol 0
 sti 1
 bra *8
7
 lol 0
 ret 4
 end 0
 pro $string_end,0
 mes 3,4,4,0,3
 mes 3,0,4,2,4
 mes 3
 mes 9,8
6
 loe setting_string_precision
 zeq *7
 lol 4
 zeq *3
7
 lol 0
 loi 1
 zeq *3
 lol 4
 loc 1
 sbu 4
 stl 4
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol 0
 ret 4
 end 0
 pro $store_count,0
 mes 3,8,4,0,3
 mes 3,4,4,0,2
 mes 3,0,4,2,3
 mes 3
 mes 9,12
 lol 4
 loc 104
 bne *4
 lol 8
 lol 0
 sti 2
 bra *1
4
 lol 4
 loc 108
 bne *7
 lol 8
 sil 0
 bra *1
7
 lol 8
 sil 0
1
 ret 0
 end 0
 pro $put_formatted,64
 mes 3,4,4,2,21
 mes 3,0,4,2,18
 mes 3,-64,4,0,13
 mes 3,-52,4,2,17
 mes 3,-60,4,0,3
 mes 3,-56,4,0,5
 mes 3,-48,4,0,9
 mes 3,-44,4,0,18
 mes 3,-40,4,0,5
 mes 3,-36,4,0,12
 mes 3,-32,4,0,8
 mes 3,-28,4,0,4
 mes 3,-24,4,0,5
 mes 3,-20,4,0,53
 mes 3,-16,4,0,15
 mes 3,-12,4,2,4
 mes 3,-8,4,2,13
 mes 3,-4,4,2,32
 mes 3
 mes 14,1,4,1
 mes 14,373,4,1
 mes 14,5,4,1
 mes 14,338,4,1
 mes 14,43,4,1
 mes 14,192,4,1
 mes 14,266,4,1
 mes 14,10,4,1
 mes 14,306,4,1
 mes 14,163,4,1
 mes 14,391,4,1
 mes 14,217,4,1
 mes 9,8
 loe setting_quick
 zeq *4
 loe setting_checks_errors
 zne *4
 loe setting_library_streams
 zne *4
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 bne *9
 lae only_next
 bra *10
9
 lae selected_next
10
 loi 4
 bra *5
4
 loc 0
5
 stl -4
 zrl -16
12
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 dup 4
 stl -20
 zeq *11
 lol -20
 loc 37
 bne *28
 loe setting_signed
 zne *17
 loe setting_unsigned
 zne *17
 loe setting_pointer
 zne *17
 loe setting_string
 zne *17
 loe setting_character
 zne *17
 loe setting_count_so_far
 zne *17
 loe setting_percent
 zeq *28
17
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 dup 4
 stl -20
 loc 37
 bne *15
 loe setting_percent
 zeq *15
28
 loe setting_quick
 zeq *30
 loe setting_checks_errors
 zne *30
 loe setting_library_streams
 zne *30
 lol -20
 loc 4
 loc 4
 ciu
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 lol -20
 loc 10
 beq *37
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 beq *42
 loe selected_limit
 bra *43
42
 loe setting_console
 zeq *45
 loe setting_unbuffers
 zne *45
 lae output_buffer
 loe setting_line_bytes
 ads 4
 bra *43
45
 loe only_limit
43
 lol -4
 bne *31
37
 lol -4
 cal $spill
 asp 4
 lfr 4
 stl -4
 bra *31
30
 loe setting_checks_errors
 zeq *49
 lol -20
 cal $put_checked
 asp 4
 bra *31
49
 lol -20
 cal $put_byte
 asp 4
31
 loe setting_counts
 zeq *12
 inl -16
 bra *12
15
 loe setting_signed
 zne *55
 loe setting_unsigned
 zne *55
 loe setting_pointer
 zne *55
 loe setting_string
 zne *55
 loe setting_character
 zne *55
 loe setting_count_so_far
 zeq *12
55
 loc 0
 dup 4
 stl -44
 dup 4
 stl -40
 dup 4
 stl -36
 dup 4
 stl -28
 stl -24
 loc 32
 stl -32
65
 loe setting_left
 zeq *67
 lol -20
 loc 45
 bne *67
 loc 1
 stl -24
 bra *63
67
 loe setting_zeros
 zeq *71
 lol -20
 loc 48
 bne *71
 loc 48
 stl -32
 bra *63
71
 loe setting_signs
 zeq *75
 lol -20
 loc 43
 beq *74
 lol -20
 loc 32
 bne *75
74
 lol -20
 lol -36
 ior 4
 stl -36
 bra *63
75
 loe setting_alternate
 zeq *62
 lol -20
 loc 35
 bne *62
 loc 1
 stl -28
63
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
 bra *65
62
 loe setting_width_argument
 zeq *84
 lol -20
 loc 42
 bne *84
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 stl -44
 lol -44
 zge *88
 lol -44
 loc 4
 loc 4
 ciu
 ngi 4
 loc 4
 loc 4
 cui
 stl -44
 loc 1
 stl -24
88
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
 bra *85
84
 loe setting_width
 zeq *85
96
 lol -20
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *85
 lol -44
 loc 10
 mli 4
 lol -20
 adi 4
 loc 48
 sbi 4
 stl -44
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
 bra *96
85
 loc -1
 stl -48
 loe setting_string_precision
 zne *100
 loe setting_number_precision
 zeq *98
100
 lol -20
 loc 46
 bne *98
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
 zrl -48
 loe setting_precision_argument
 zeq *109
 lol -20
 loc 42
 bne *109
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 stl -48
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
 bra *98
109
 lol -20
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *98
 lol -48
 loc 10
 mli 4
 lol -20
 adi 4
 loc 48
 sbi 4
 stl -48
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
 bra *109
98
 loe setting_short
 zeq *113
 lol -20
 loc 104
 beq *110
113
 loe setting_long
 zeq *111
 lol -20
 loc 108
 bne *111
110
 lol -20
 stl -40
 lol 0
 dup 4
 adp 1
 stl 0
 loi 1
 stl -20
111
 lae digit_buffer+64
 stl -12
 loe setting_count_so_far
 zeq *117
 lol -20
 loc 110
 bne *117
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 stl -52
 loe setting_checks_errors
 zeq *120
 loe output_failed
 zne *12
120
 lol -16
 lol -40
 lol -52
 cal $store_count
 asp 12
 bra *12
117
 loe setting_string
 zeq *125
 lol -20
 loc 115
 beq *124
 loe setting_signed
 zne *125
 loe setting_unsigned
 zne *125
 loe setting_pointer
 zne *125
 loe setting_character
 zne *125
124
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 stl -8
 lol -8
 zne *133
 ina .1
 lae .1
 stl -8
133
 loe setting_quick
 zeq *136
 loe setting_checks_errors
 zne *136
 loe setting_library_streams
 zne *136
 loe setting_to_strings
 zne *136
 lol -44
 zne *136
 lol -48
 zge *136
144
 lol -8
 dup 4
 adp 1
 stl -8
 loi 1
 dup 4
 stl -20
 zeq *12
 loe setting_quick
 zeq *150
 loe setting_checks_errors
 zne *150
 loe setting_library_streams
 zne *150
 lol -20
 loc 4
 loc 4
 ciu
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 lol -20
 loc 10
 beq *157
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 beq *162
 loe selected_limit
 bra *163
162
 loe setting_console
 zeq *165
 loe setting_unbuffers
 zne *165
 lae output_buffer
 loe setting_line_bytes
 ads 4
 bra *163
165
 loe only_limit
163
 lol -4
 bne *151
157
 lol -4
 cal $spill
 asp 4
 lfr 4
 stl -4
 bra *151
150
 loe setting_checks_errors
 zeq *169
 lol -20
 cal $put_checked
 asp 4
 bra *151
169
 lol -20
 cal $put_byte
 asp 4
151
 loe setting_counts
 zeq *144
 inl -16
 bra *144
136
 lol -48
 loc 4
 loc 4
 ciu
 lol -8
 cal $string_end
 asp 8
 lfr 4
 stl -12
 bra *126
125
 loe setting_character
 zeq *175
 lol -20
 loc 99
 beq *174
 loe setting_signed
 zne *175
 loe setting_unsigned
 zne *175
 loe setting_pointer
 zne *175
174
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 loc 4
 loc 4
 ciu
 lae digit_buffer+63
 sti 1
 lae digit_buffer+63
 stl -8
 bra *126
175
 loe setting_signed
 zne *181
 loe setting_unsigned
 zne *181
 loe setting_pointer
 zeq *12
181
 loe setting_signed
 zeq *187
 loe setting_unsigned
 zne *189
 loe setting_pointer
 zeq *188
189
 lol -20
 loc 105
 bgt *187
 lol -20
 loc 88
 beq *187
188
 loc 1
 bra *192
187
 loc 0
192
 stl -56
 loe setting_signs
 zeq *194
 lol -56
 zne *194
 zrl -36
194
 loe setting_pointer
 zeq *205
 lol -20
 loc 112
 bne *205
 loc 120
 stl -20
 loc 1
 stl -28
205
 lol 4
 adp 4
 stl 4
 lol 4
 lof -4
 stl -64
 loe setting_short
 zeq *212
 lol -40
 loc 104
 bne *212
 lol -56
 zeq *216
 lol -64
 loc 4
 loc 4
 cui
 loc 2
 loc 4
 cii
 loc 2
 loc 4
 cii
 loc 4
 loc 4
 ciu
 bra *217
216
 lol -64
 loc 65535
 and 4
 loc 4
 loc 4
 cui
 loc 4
 loc 4
 ciu
217
 stl -64
212
 lol -56
 zeq *219
 lol -64
 loc 4
 loc 4
 cui
 zge *219
 lol -64
 ngi 4
 stl -64
 loc 45
 stl -36
219
 lol -20
 lol -64
 cal $word_digits
 asp 8
 lfr 4
 stl -52
 lol -52
 loi 1
 loc 48
 cms 4
 teq
 stl -60
 loe setting_number_precision
 zeq *223
 lol -48
 zlt *223
 lol -48
 lol -52
 cal $fill_to_precision
 asp 8
 lfr 4
 stl -52
 loc 32
 stl -32
223
 loe setting_alternate
 zne *229
 loe setting_pointer
 zeq *227
229
 lol -28
 zeq *227
 lol -20
 loc 32
 ior 4
 loc 120
 bne *232
 lol -60
 zne *232
 lol -20
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 lol -52
 adp -1
 stl -52
 lol -52
 sti 1
232
 lol -20
 loc 32
 ior 4
 loc 120
 bne *238
 lol -60
 zeq *235
238
 lol -20
 loc 111
 bne *227
235
 loc 48
 lol -52
 adp -1
 stl -52
 lol -52
 sti 1
227
 loe setting_signed
 zeq *241
 lol -36
 zeq *241
 loe setting_zeros
 zeq *245
 lol -32
 loc 48
 bne *245
 lol -24
 zne *245
 loe setting_quick
 zeq *253
 loe setting_checks_errors
 zne *253
 loe setting_library_streams
 zne *253
 lol -36
 loc 4
 loc 4
 ciu
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 lol -36
 loc 10
 beq *260
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 beq *265
 loe selected_limit
 bra *266
265
 loe setting_console
 zeq *268
 loe setting_unbuffers
 zne *268
 lae output_buffer
 loe setting_line_bytes
 ads 4
 bra *266
268
 loe only_limit
266
 lol -4
 bne *254
260
 lol -4
 cal $spill
 asp 4
 lfr 4
 stl -4
 bra *254
253
 loe setting_checks_errors
 zeq *272
 lol -36
 cal $put_checked
 asp 4
 bra *254
272
 lol -36
 cal $put_byte
 asp 4
254
 loe setting_counts
 zeq *249
 inl -16
249
 del -44
 bra *241
245
 lol -36
 loc 4
 loc 4
 ciu
 loc 255
 and 4
 lol -52
 adp -1
 stl -52
 lol -52
 sti 1
241
 lol -52
 stl -8
126
 loe setting_width
 zne *277
 loe setting_width_argument
 zeq *278
277
 lol -44
 lol -12
 lol -8
 sbs 4
 sbi 4
 stl -44
278
 loe setting_width
 zne *284
 loe setting_width_argument
 zeq *320
284
 lol -24
 zne *320
287
 del -44
 lol -44
 zlt *320
 loe setting_quick
 zeq *293
 loe setting_checks_errors
 zne *293
 loe setting_library_streams
 zne *293
 lol -32
 loc 4
 loc 4
 ciu
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 lol -32
 loc 10
 beq *300
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 beq *305
 loe selected_limit
 bra *306
305
 loe setting_console
 zeq *308
 loe setting_unbuffers
 zne *308
 lae output_buffer
 loe setting_line_bytes
 ads 4
 bra *306
308
 loe only_limit
306
 lol -4
 bne *294
300
 lol -4
 cal $spill
 asp 4
 lfr 4
 stl -4
 bra *294
293
 loe setting_checks_errors
 zeq *312
 lol -32
 cal $put_checked
 asp 4
 bra *294
312
 lol -32
 cal $put_byte
 asp 4
294
 loe setting_counts
 zeq *287
 inl -16
 bra *287
320
 lol -8
 lol -12
 beq *317
 lol -8
 loi 1
 stl -20
 loe setting_quick
 zeq *325
 loe setting_checks_errors
 zne *325
 loe setting_library_streams
 zne *325
 lol -20
 loc 4
 loc 4
 ciu
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 lol -20
 loc 10
 beq *332
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 beq *337
 loe selected_limit
 bra *338
337
 loe setting_console
 zeq *340
 loe setting_unbuffers
 zne *340
 lae output_buffer
 loe setting_line_bytes
 ads 4
 bra *338
340
 loe only_limit
338
 lol -4
 bne *326
332
 lol -4
 cal $spill
 asp 4
 lfr 4
 stl -4
 bra *326
325
 loe setting_checks_errors
 zeq *344
 lol -20
 cal $put_checked
 asp 4
 bra *326
344
 lol -20
 cal $put_byte
 asp 4
326
 loe setting_counts
 zeq *318
 inl -16
318
 lol -8
 adp 1
 stl -8
 bra *320
317
 loe setting_left
 zeq *352
 loe setting_width
 zne *355
352
 loe setting_width_argument
 zeq *12
355
 del -44
 lol -44
 zlt *12
 loe setting_quick
 zeq *361
 loe setting_checks_errors
 zne *361
 loe setting_library_streams
 zne *361
 loc 32
 lol -4
 sti 1
 lol -4
 adp 1
 stl -4
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 beq *372
 loe selected_limit
 bra *373
372
 loe setting_console
 zeq *375
 loe setting_unbuffers
 zne *375
 lae output_buffer
 loe setting_line_bytes
 ads 4
 bra *373
375
 loe only_limit
373
 lol -4
 bne *362
 lol -4
 cal $spill
 asp 4
 lfr 4
 stl -4
 bra *362
361
 loe setting_checks_errors
 zeq *379
 loc 32
 cal $put_checked
 asp 4
 bra *362
379
 loc 32
 cal $put_byte
 asp 4
362
 loe setting_counts
 zeq *355
 inl -16
 bra *355
11
 loe setting_quick
 zeq *385
 loe setting_checks_errors
 zne *385
 loe setting_library_streams
 zne *385
 lol -4
 loe setting_standard_error
 loc 1
 sli 4
 loe setting_standard_output
 adi 4
 loe setting_to_strings
 loc 1
 sli 4
 adi 4
 loc 1
 bne *390
 lae only_next
 bra *391
390
 lae selected_next
391
 sti 4
385
 loe setting_checks_errors
 zeq *393
 loe output_failed
 zeq *393
 loc -1
 bra *1
393
 lol -16
1
 ret 4
 end 64
.1
 rom '(null)\000'
 exp $own_vfprintf
 pro $own_vfprintf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 lol 0
 cal $begin_output
 asp 4
 lol 8
 lol 4
 cal $put_formatted
 asp 8
 lfr 4
 ret 4
 end 0
 exp $own_fprintf
 pro $own_fprintf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 lol 4
 lol 0
 cal $own_vfprintf
 asp 12
 lfr 4
 ret 4
 end 0
 exp $own_vprintf
 pro $own_vprintf,0
 mes 3,4,4,2,2
 mes 3,0,4,2,2
 mes 3
 mes 14,1,4,1
 mes 9,8
 loe setting_library_streams
 zeq *4
 lol 4
 lol 0
 lae __stdout
 cal $own_vfprintf
 asp 12
 lfr 4
 bra *1
4
 lol 4
 lol 0
 lae own_stdout
 cal $own_vfprintf
 asp 12
 lfr 4
1
 ret 4
 end 0
 exp $own_printf
 pro $own_printf,0
 mes 3
 mes 9,4
 lal 4
 lol 0
 cal $own_vprintf
 asp 8
 lfr 4
 ret 4
 end 0
 exp $own_vsnprintf
 pro $own_vsnprintf,4
 mes 3,12,4,2,1
 mes 3,8,4,2,1
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3,-4,4,0,2
 mes 3
 mes 9,16
 lol 4
 lol 0
 cal $begin_string
 asp 8
 lol 12
 lol 8
 cal $put_formatted
 asp 8
 lfr 4
 stl -4
 loc 0
 loe selected_next
 sti 1
 lol -4
 ret 4
 end 4
 exp $own_snprintf
 pro $own_snprintf,0
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 lal 12
 lol 8
 lol 4
 lol 0
 cal $own_vsnprintf
 asp 16
 lfr 4
 ret 4
 end 0
 exp $own_vsprintf
 pro $own_vsprintf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 lol 8
 lol 4
 loc 32767
 lol 0
 cal $own_vsnprintf
 asp 16
 lfr 4
 ret 4
 end 0
 exp $own_sprintf
 pro $own_sprintf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 lol 4
 loc 32767
 lol 0
 cal $own_vsnprintf
 asp 16
 lfr 4
 ret 4
 end 0
 mes 4,0,'format.c\000'
 exp $long_digits
