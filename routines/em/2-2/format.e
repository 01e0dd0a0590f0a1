; Made from routines/format.c by tools/compile-routines.
 mes 2,2,2
 pro $put_checked,0
 mes 3,0,2,0,1
 mes 3
 mes 14,9,2,1
 mes 9,2
 lol 0
 cal $put_byte
 asp 2
 loe setting_checks_errors
 zeq *1
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
 loc 1
 bne *8
 lae own_stdout
 bra *9
8
 loe selected
9
 lof 4
 loc 32
 and 2
 zeq *1
 loc 1
 ste output_failed
1
 ret 0
 end 0
 pro $fill_to_precision,0
 mes 3,0,2,2,9
 mes 3,2,2,0,2
 mes 3
 mes 9,4
 lol 0
 loi 1
 loc 48
 bne *8
 lol 2
 zlt *8
 lol 0
 adp 1
 stl 0
8
 lae digit_buffer+64
 lol 0
 sbs 2
 lol 2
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
 ret 2
 end 0
 pro $string_end,0
 mes 3,0,2,2,4
 mes 3,2,2,0,3
 mes 3
 mes 9,4
6
 loe setting_string_precision
 zeq *7
 lol 2
 zeq *3
7
 lol 0
 loi 1
 zeq *3
 lol 2
 loc 1
 sbu 2
 stl 2
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol 0
 ret 2
 end 0
 pro $store_count,0
 mes 3,4,2,0,3
 mes 3,0,2,2,3
 mes 3,2,2,0,2
 mes 3
 mes 9,6
 lol 2
 loc 104
 bne *4
 lol 4
 sil 0
 bra *1
4
 lol 2
 loc 108
 bne *7
 lol 4
 loc 2
 loc 4
 cii
 lol 0
 sti 4
 bra *1
7
 lol 4
 sil 0
1
 ret 0
 end 0
 pro $put_formatted,34
 mes 3,0,2,2,18
 mes 3,2,2,2,21
 mes 3,-26,2,2,17
 mes 3,-30,2,0,3
 mes 3,-28,2,0,5
 mes 3,-24,2,0,9
 mes 3,-22,2,0,18
 mes 3,-20,2,0,5
 mes 3,-18,2,0,12
 mes 3,-16,2,0,8
 mes 3,-14,2,0,4
 mes 3,-12,2,0,5
 mes 3,-10,2,0,53
 mes 3,-8,2,0,15
 mes 3,-6,2,2,4
 mes 3,-4,2,2,13
 mes 3,-2,2,2,32
 mes 3
 mes 14,1,2,1
 mes 14,373,2,1
 mes 14,5,2,1
 mes 14,338,2,1
 mes 14,43,2,1
 mes 14,192,2,1
 mes 14,266,2,1
 mes 14,10,2,1
 mes 14,306,2,1
 mes 14,163,2,1
 mes 14,391,2,1
 mes 9,4
 loe setting_quick
 zeq *4
 loe setting_checks_errors
 zne *4
 loe setting_library_streams
 zne *4
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
 loc 1
 bne *9
 lae only_next
 bra *10
9
 lae selected_next
10
 loi 2
 bra *5
4
 loc 0
5
 stl -2
 zrl -8
12
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 dup 2
 stl -10
 zeq *11
 lol -10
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
 dup 2
 adp 1
 stl 0
 loi 1
 dup 2
 stl -10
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
 lol -10
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol -10
 loc 10
 beq *37
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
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
 ads 2
 bra *43
45
 loe only_limit
43
 lol -2
 bne *31
37
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
 bra *31
30
 loe setting_checks_errors
 zeq *49
 lol -10
 cal $put_checked
 asp 2
 bra *31
49
 lol -10
 cal $put_byte
 asp 2
31
 loe setting_counts
 zeq *12
 inl -8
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
 dup 2
 stl -22
 dup 2
 stl -20
 dup 2
 stl -18
 dup 2
 stl -14
 stl -12
 loc 32
 stl -16
65
 loe setting_left
 zeq *67
 lol -10
 loc 45
 bne *67
 loc 1
 stl -12
 bra *63
67
 loe setting_zeros
 zeq *71
 lol -10
 loc 48
 bne *71
 loc 48
 stl -16
 bra *63
71
 loe setting_signs
 zeq *75
 lol -10
 loc 43
 beq *74
 lol -10
 loc 32
 bne *75
74
 lol -10
 lol -18
 ior 2
 stl -18
 bra *63
75
 loe setting_alternate
 zeq *62
 lol -10
 loc 35
 bne *62
 loc 1
 stl -14
63
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
 bra *65
62
 loe setting_width_argument
 zeq *84
 lol -10
 loc 42
 bne *84
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 stl -22
 lol -22
 zge *88
 lol -22
 loc 2
 loc 2
 ciu
 ngi 2
 loc 2
 loc 2
 cui
 stl -22
 loc 1
 stl -12
88
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
 bra *85
84
 loe setting_width
 zeq *85
96
 lol -10
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *85
 lol -22
 loc 10
 mli 2
 lol -10
 adi 2
 loc 48
 sbi 2
 stl -22
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
 bra *96
85
 loc -1
 stl -24
 loe setting_string_precision
 zne *100
 loe setting_number_precision
 zeq *98
100
 lol -10
 loc 46
 bne *98
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
 zrl -24
 loe setting_precision_argument
 zeq *109
 lol -10
 loc 42
 bne *109
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 stl -24
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
 bra *98
109
 lol -10
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *98
 lol -24
 loc 10
 mli 2
 lol -10
 adi 2
 loc 48
 sbi 2
 stl -24
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
 bra *109
98
 loe setting_short
 zeq *113
 lol -10
 loc 104
 beq *110
113
 loe setting_long
 zeq *111
 lol -10
 loc 108
 bne *111
110
 lol -10
 stl -20
 lol 0
 dup 2
 adp 1
 stl 0
 loi 1
 stl -10
111
 lae digit_buffer+64
 stl -6
 loe setting_count_so_far
 zeq *117
 lol -10
 loc 110
 bne *117
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 stl -26
 loe setting_checks_errors
 zeq *120
 loe output_failed
 zne *12
120
 lol -8
 lol -20
 lol -26
 cal $store_count
 asp 6
 bra *12
117
 loe setting_string
 zeq *125
 lol -10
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
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 stl -4
 lol -4
 zne *133
 ina .1
 lae .1
 stl -4
133
 loe setting_quick
 zeq *136
 loe setting_checks_errors
 zne *136
 loe setting_library_streams
 zne *136
 loe setting_to_strings
 zne *136
 lol -22
 zne *136
 lol -24
 zge *136
144
 lol -4
 dup 2
 adp 1
 stl -4
 loi 1
 dup 2
 stl -10
 zeq *12
 loe setting_quick
 zeq *150
 loe setting_checks_errors
 zne *150
 loe setting_library_streams
 zne *150
 lol -10
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol -10
 loc 10
 beq *157
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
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
 ads 2
 bra *163
165
 loe only_limit
163
 lol -2
 bne *151
157
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
 bra *151
150
 loe setting_checks_errors
 zeq *169
 lol -10
 cal $put_checked
 asp 2
 bra *151
169
 lol -10
 cal $put_byte
 asp 2
151
 loe setting_counts
 zeq *144
 inl -8
 bra *144
136
 lol -24
 loc 2
 loc 2
 ciu
 lol -4
 cal $string_end
 asp 4
 lfr 2
 stl -6
 bra *126
125
 loe setting_character
 zeq *175
 lol -10
 loc 99
 beq *174
 loe setting_signed
 zne *175
 loe setting_unsigned
 zne *175
 loe setting_pointer
 zne *175
174
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 loc 2
 loc 2
 ciu
 lae digit_buffer+63
 sti 1
 lae digit_buffer+63
 stl -4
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
 lol -10
 loc 105
 bgt *187
 lol -10
 loc 88
 beq *187
188
 loc 1
 bra *192
187
 loc 0
192
 stl -28
 loe setting_signs
 zeq *194
 lol -28
 zne *194
 zrl -18
194
 loe setting_pointer
 zeq *198
 lol -10
 loc 112
 bne *198
 loc 120
 stl -10
 loc 1
 stl -14
198
 loe setting_long
 zeq *205
 lol -20
 loc 108
 bne *205
 lol 2
 adp 4
 stl 2
 lol 2
 ldf -4
 sdl -34
 lol -28
 zeq *209
 ldl -34
 loc 4
 loc 4
 cui
 ldc 0
 cmi 4
 zge *209
 ldl -34
 ngi 4
 sdl -34
 loc 45
 stl -18
209
 lol -10
 ldl -34
 cal $long_digits
 asp 6
 lfr 2
 stl -26
 bra *206
205
 lol 2
 adp 2
 stl 2
 lol 2
 lof -2
 stl -34
 lol -28
 zeq *219
 lol -34
 loc 2
 loc 2
 cui
 zge *219
 lol -34
 ngi 2
 stl -34
 loc 45
 stl -18
219
 lol -10
 lol -34
 cal $word_digits
 asp 4
 lfr 2
 stl -26
206
 lol -26
 loi 1
 loc 48
 cms 2
 teq
 stl -30
 loe setting_number_precision
 zeq *223
 lol -24
 zlt *223
 lol -24
 lol -26
 cal $fill_to_precision
 asp 4
 lfr 2
 stl -26
 loc 32
 stl -16
223
 loe setting_alternate
 zne *229
 loe setting_pointer
 zeq *227
229
 lol -14
 zeq *227
 lol -10
 loc 32
 ior 2
 loc 120
 bne *232
 lol -30
 zne *232
 lol -10
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol -26
 adp -1
 stl -26
 lol -26
 sti 1
232
 lol -10
 loc 32
 ior 2
 loc 120
 bne *238
 lol -30
 zeq *235
238
 lol -10
 loc 111
 bne *227
235
 loc 48
 lol -26
 adp -1
 stl -26
 lol -26
 sti 1
227
 loe setting_signed
 zeq *241
 lol -18
 zeq *241
 loe setting_zeros
 zeq *245
 lol -16
 loc 48
 bne *245
 lol -12
 zne *245
 loe setting_quick
 zeq *253
 loe setting_checks_errors
 zne *253
 loe setting_library_streams
 zne *253
 lol -18
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol -18
 loc 10
 beq *260
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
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
 ads 2
 bra *266
268
 loe only_limit
266
 lol -2
 bne *254
260
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
 bra *254
253
 loe setting_checks_errors
 zeq *272
 lol -18
 cal $put_checked
 asp 2
 bra *254
272
 lol -18
 cal $put_byte
 asp 2
254
 loe setting_counts
 zeq *249
 inl -8
249
 del -22
 bra *241
245
 lol -18
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 lol -26
 adp -1
 stl -26
 lol -26
 sti 1
241
 lol -26
 stl -4
126
 loe setting_width
 zne *277
 loe setting_width_argument
 zeq *278
277
 lol -22
 lol -6
 lol -4
 sbs 2
 sbi 2
 stl -22
278
 loe setting_width
 zne *284
 loe setting_width_argument
 zeq *320
284
 lol -12
 zne *320
287
 del -22
 lol -22
 zlt *320
 loe setting_quick
 zeq *293
 loe setting_checks_errors
 zne *293
 loe setting_library_streams
 zne *293
 lol -16
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol -16
 loc 10
 beq *300
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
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
 ads 2
 bra *306
308
 loe only_limit
306
 lol -2
 bne *294
300
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
 bra *294
293
 loe setting_checks_errors
 zeq *312
 lol -16
 cal $put_checked
 asp 2
 bra *294
312
 lol -16
 cal $put_byte
 asp 2
294
 loe setting_counts
 zeq *287
 inl -8
 bra *287
320
 lol -4
 lol -6
 beq *317
 lol -4
 loi 1
 stl -10
 loe setting_quick
 zeq *325
 loe setting_checks_errors
 zne *325
 loe setting_library_streams
 zne *325
 lol -10
 loc 2
 loc 2
 ciu
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 lol -10
 loc 10
 beq *332
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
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
 ads 2
 bra *338
340
 loe only_limit
338
 lol -2
 bne *326
332
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
 bra *326
325
 loe setting_checks_errors
 zeq *344
 lol -10
 cal $put_checked
 asp 2
 bra *326
344
 lol -10
 cal $put_byte
 asp 2
326
 loe setting_counts
 zeq *318
 inl -8
318
 lol -4
 adp 1
 stl -4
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
 del -22
 lol -22
 zlt *12
 loe setting_quick
 zeq *361
 loe setting_checks_errors
 zne *361
 loe setting_library_streams
 zne *361
 loc 32
 lol -2
 sti 1
 lol -2
 adp 1
 stl -2
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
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
 ads 2
 bra *373
375
 loe only_limit
373
 lol -2
 bne *362
 lol -2
 cal $spill
 asp 2
 lfr 2
 stl -2
 bra *362
361
 loe setting_checks_errors
 zeq *379
 loc 32
 cal $put_checked
 asp 2
 bra *362
379
 loc 32
 cal $put_byte
 asp 2
362
 loe setting_counts
 zeq *355
 inl -8
 bra *355
11
 loe setting_quick
 zeq *385
 loe setting_checks_errors
 zne *385
 loe setting_library_streams
 zne *385
 lol -2
 loe setting_standard_error
 loc 1
 sli 2
 loe setting_standard_output
 adi 2
 loe setting_to_strings
 loc 1
 sli 2
 adi 2
 loc 1
 bne *390
 lae only_next
 bra *391
390
 lae selected_next
391
 sti 2
385
 loe setting_checks_errors
 zeq *393
 loe output_failed
 zeq *393
 loc -1
 bra *1
393
 lol -8
1
 ret 2
 end 34
.1
 rom '(null)\000'
 exp $own_vfprintf
 pro $own_vfprintf,0
 mes 3,4,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 lol 0
 cal $begin_output
 asp 2
 lol 4
 lol 2
 cal $put_formatted
 asp 4
 lfr 2
 ret 2
 end 0
 exp $own_fprintf
 pro $own_fprintf,0
 mes 3,0,2,2,1
 mes 3
 mes 9,4
 lal 4
 lol 2
 lol 0
 cal $own_vfprintf
 asp 6
 lfr 2
 ret 2
 end 0
 exp $own_vprintf
 pro $own_vprintf,0
 mes 3,0,2,2,2
 mes 3,2,2,2,2
 mes 3
 mes 14,1,2,1
 mes 9,4
 loe setting_library_streams
 zeq *4
 lol 2
 lol 0
 lae __stdout
 cal $own_vfprintf
 asp 6
 lfr 2
 bra *1
4
 lol 2
 lol 0
 lae own_stdout
 cal $own_vfprintf
 asp 6
 lfr 2
1
 ret 2
 end 0
 exp $own_printf
 pro $own_printf,0
 mes 3
 mes 9,2
 lal 2
 lol 0
 cal $own_vprintf
 asp 4
 lfr 2
 ret 2
 end 0
 exp $own_vsnprintf
 pro $own_vsnprintf,2
 mes 3,4,2,2,1
 mes 3,6,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,0,1
 mes 3,-2,2,0,2
 mes 3
 mes 9,8
 lol 2
 lol 0
 cal $begin_string
 asp 4
 lol 6
 lol 4
 cal $put_formatted
 asp 4
 lfr 2
 stl -2
 loc 0
 loe selected_next
 sti 1
 lol -2
 ret 2
 end 2
 exp $own_snprintf
 pro $own_snprintf,0
 mes 3,0,2,2,1
 mes 3,2,2,0,1
 mes 3
 mes 9,6
 lal 6
 lol 4
 lol 2
 lol 0
 cal $own_vsnprintf
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_vsprintf
 pro $own_vsprintf,0
 mes 3,4,2,2,1
 mes 3,0,2,2,1
 mes 3,2,2,2,1
 mes 3
 mes 9,6
 lol 4
 lol 2
 loc 32767
 lol 0
 cal $own_vsnprintf
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_sprintf
 pro $own_sprintf,0
 mes 3,0,2,2,1
 mes 3
 mes 9,4
 lal 4
 lol 2
 loc 32767
 lol 0
 cal $own_vsnprintf
 asp 8
 lfr 2
 ret 2
 end 0
 mes 4,0,'format.c\000'
