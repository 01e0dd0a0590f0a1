; Made from routines/format.c by tools/compile-routines.
 mes 2,2,4
 pro $put_checked,0
 mes 3,0,2,0,1
 mes 3
 mes 14,9,4,1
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
 lde selected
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
 mes 3,4,2,0,2
 mes 3,0,4,2,9
 mes 3
 mes 9,6
 ldl 0
 loi 1
 loc 48
 bne *8
 lol 4
 zlt *8
 ldl 0
 adp 1
 sdl 0
8
 lae digit_buffer+64
 ldl 0
 sbs 4
 lol 4
 loc 2
 loc 4
 cii
 cmi 4
 zge *7
 ldl 0
 lae digit_buffer+2
 cms 4
 zeq *7
 loc 48
 ldl 0
 adp -1
 sdl 0
 ldl 0
 sti 1
 bra *8
7
 ldl 0
 ret 4
 end 0
 pro $string_end,0
 mes 3,4,2,0,3
 mes 3,0,4,2,4
 mes 3
 mes 9,6
6
 loe setting_string_precision
 zeq *7
 lol 4
 zeq *3
7
 ldl 0
 loi 1
 zeq *3
 lol 4
 loc 1
 sbu 2
 stl 4
 ldl 0
 adp 1
 sdl 0
 bra *6
3
 ldl 0
 ret 4
 end 0
 pro $store_count,0
 mes 3,4,2,0,2
 mes 3,6,2,0,3
 mes 3,0,4,2,3
 mes 3
 mes 9,8
 lol 4
 loc 104
 bne *4
 lol 6
 sil 0
 bra *1
4
 lol 4
 loc 108
 bne *7
 lol 6
 loc 2
 loc 4
 cii
 ldl 0
 sti 4
 bra *1
7
 lol 6
 sil 0
1
 ret 0
 end 0
 pro $put_formatted,42
 mes 3,4,4,2,21
 mes 3,0,4,2,18
 mes 3,-34,4,2,17
 mes 3,-38,2,0,3
 mes 3,-36,2,0,5
 mes 3,-30,2,0,9
 mes 3,-28,2,0,18
 mes 3,-26,2,0,5
 mes 3,-24,2,0,12
 mes 3,-22,2,0,8
 mes 3,-20,2,0,4
 mes 3,-18,2,0,5
 mes 3,-16,2,0,53
 mes 3,-14,2,0,15
 mes 3,-12,4,2,4
 mes 3,-8,4,2,13
 mes 3,-4,4,2,32
 mes 3
 mes 14,1,2,1
 mes 14,373,4,1
 mes 14,5,4,1
 mes 14,338,4,1
 mes 14,43,4,1
 mes 14,192,2,1
 mes 14,266,4,1
 mes 14,10,4,1
 mes 14,306,4,1
 mes 14,163,4,1
 mes 14,391,4,1
 mes 9,8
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
 loi 4
 bra *5
4
 ldc 0
5
 sdl -4
 zrl -14
12
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 dup 2
 stl -16
 zeq *11
 lol -16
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
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 dup 2
 stl -16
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
 lol -16
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 lol -16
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
 lde selected_limit
 bra *43
42
 loe setting_console
 zeq *45
 loe setting_unbuffers
 zne *45
 lae output_buffer
 loe setting_line_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *43
45
 lde only_limit
43
 ldl -4
 cms 4
 zne *31
37
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
 bra *31
30
 loe setting_checks_errors
 zeq *49
 lol -16
 cal $put_checked
 asp 2
 bra *31
49
 lol -16
 cal $put_byte
 asp 2
31
 loe setting_counts
 zeq *12
 inl -14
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
 stl -28
 dup 2
 stl -26
 dup 2
 stl -24
 dup 2
 stl -20
 stl -18
 loc 32
 stl -22
65
 loe setting_left
 zeq *67
 lol -16
 loc 45
 bne *67
 loc 1
 stl -18
 bra *63
67
 loe setting_zeros
 zeq *71
 lol -16
 loc 48
 bne *71
 loc 48
 stl -22
 bra *63
71
 loe setting_signs
 zeq *75
 lol -16
 loc 43
 beq *74
 lol -16
 loc 32
 bne *75
74
 lol -16
 lol -24
 ior 2
 stl -24
 bra *63
75
 loe setting_alternate
 zeq *62
 lol -16
 loc 35
 bne *62
 loc 1
 stl -20
63
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
 bra *65
62
 loe setting_width_argument
 zeq *84
 lol -16
 loc 42
 bne *84
 ldl 4
 adp 2
 sdl 4
 ldl 4
 lof -2
 stl -28
 lol -28
 zge *88
 lol -28
 loc 2
 loc 2
 ciu
 ngi 2
 loc 2
 loc 2
 cui
 stl -28
 loc 1
 stl -18
88
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
 bra *85
84
 loe setting_width
 zeq *85
96
 lol -16
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *85
 lol -28
 loc 10
 mli 2
 lol -16
 adi 2
 loc 48
 sbi 2
 stl -28
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
 bra *96
85
 loc -1
 stl -30
 loe setting_string_precision
 zne *100
 loe setting_number_precision
 zeq *98
100
 lol -16
 loc 46
 bne *98
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
 zrl -30
 loe setting_precision_argument
 zeq *109
 lol -16
 loc 42
 bne *109
 ldl 4
 adp 2
 sdl 4
 ldl 4
 lof -2
 stl -30
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
 bra *98
109
 lol -16
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *98
 lol -30
 loc 10
 mli 2
 lol -16
 adi 2
 loc 48
 sbi 2
 stl -30
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
 bra *109
98
 loe setting_short
 zeq *113
 lol -16
 loc 104
 beq *110
113
 loe setting_long
 zeq *111
 lol -16
 loc 108
 bne *111
110
 lol -16
 stl -26
 ldl 0
 dup 4
 adp 1
 sdl 0
 loi 1
 stl -16
111
 lae digit_buffer+64
 sdl -12
 loe setting_count_so_far
 zeq *117
 lol -16
 loc 110
 bne *117
 ldl 4
 adp 4
 sdl 4
 ldl 4
 ldf -4
 sdl -34
 loe setting_checks_errors
 zeq *120
 loe output_failed
 zne *12
120
 lol -14
 lol -26
 ldl -34
 cal $store_count
 asp 8
 bra *12
117
 loe setting_string
 zeq *125
 lol -16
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
 ldl 4
 adp 4
 sdl 4
 ldl 4
 ldf -4
 sdl -8
 ldl -8
 ldc 0
 cms 4
 zne *133
 ina .1
 lae .1
 sdl -8
133
 loe setting_quick
 zeq *136
 loe setting_checks_errors
 zne *136
 loe setting_library_streams
 zne *136
 loe setting_to_strings
 zne *136
 lol -28
 zne *136
 lol -30
 zge *136
144
 ldl -8
 dup 4
 adp 1
 sdl -8
 loi 1
 dup 2
 stl -16
 zeq *12
 loe setting_quick
 zeq *150
 loe setting_checks_errors
 zne *150
 loe setting_library_streams
 zne *150
 lol -16
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 lol -16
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
 lde selected_limit
 bra *163
162
 loe setting_console
 zeq *165
 loe setting_unbuffers
 zne *165
 lae output_buffer
 loe setting_line_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *163
165
 lde only_limit
163
 ldl -4
 cms 4
 zne *151
157
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
 bra *151
150
 loe setting_checks_errors
 zeq *169
 lol -16
 cal $put_checked
 asp 2
 bra *151
169
 lol -16
 cal $put_byte
 asp 2
151
 loe setting_counts
 zeq *144
 inl -14
 bra *144
136
 lol -30
 loc 2
 loc 2
 ciu
 ldl -8
 cal $string_end
 asp 6
 lfr 4
 sdl -12
 bra *126
125
 loe setting_character
 zeq *175
 lol -16
 loc 99
 beq *174
 loe setting_signed
 zne *175
 loe setting_unsigned
 zne *175
 loe setting_pointer
 zne *175
174
 ldl 4
 adp 2
 sdl 4
 ldl 4
 lof -2
 loc 2
 loc 2
 ciu
 lae digit_buffer+63
 sti 1
 lae digit_buffer+63
 sdl -8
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
 lol -16
 loc 105
 bgt *187
 lol -16
 loc 88
 beq *187
188
 loc 1
 bra *192
187
 loc 0
192
 stl -36
 loe setting_signs
 zeq *194
 lol -36
 zne *194
 zrl -24
194
 loe setting_pointer
 zeq *198
 lol -16
 loc 112
 bne *198
 loc 120
 stl -16
 loc 1
 stl -20
 loc 108
 stl -26
198
 loe setting_long
 zeq *205
 lol -26
 loc 108
 bne *205
 ldl 4
 adp 4
 sdl 4
 ldl 4
 ldf -4
 sdl -42
 lol -36
 zeq *209
 ldl -42
 loc 4
 loc 4
 cui
 ldc 0
 cmi 4
 zge *209
 ldl -42
 ngi 4
 sdl -42
 loc 45
 stl -24
209
 lol -16
 ldl -42
 cal $long_digits
 asp 6
 lfr 4
 sdl -34
 bra *206
205
 ldl 4
 adp 2
 sdl 4
 ldl 4
 lof -2
 stl -42
 lol -36
 zeq *219
 lol -42
 loc 2
 loc 2
 cui
 zge *219
 lol -42
 ngi 2
 stl -42
 loc 45
 stl -24
219
 lol -16
 lol -42
 cal $word_digits
 asp 4
 lfr 4
 sdl -34
206
 ldl -34
 loi 1
 loc 48
 cms 2
 teq
 stl -38
 loe setting_number_precision
 zeq *223
 lol -30
 zlt *223
 lol -30
 ldl -34
 cal $fill_to_precision
 asp 6
 lfr 4
 sdl -34
 loc 32
 stl -22
223
 loe setting_alternate
 zne *229
 loe setting_pointer
 zeq *227
229
 lol -20
 zeq *227
 lol -16
 loc 32
 ior 2
 loc 120
 bne *232
 lol -38
 zne *232
 lol -16
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl -34
 adp -1
 sdl -34
 ldl -34
 sti 1
232
 lol -16
 loc 32
 ior 2
 loc 120
 bne *238
 lol -38
 zeq *235
238
 lol -16
 loc 111
 bne *227
235
 loc 48
 ldl -34
 adp -1
 sdl -34
 ldl -34
 sti 1
227
 loe setting_signed
 zeq *241
 lol -24
 zeq *241
 loe setting_zeros
 zeq *245
 lol -22
 loc 48
 bne *245
 lol -18
 zne *245
 loe setting_quick
 zeq *253
 loe setting_checks_errors
 zne *253
 loe setting_library_streams
 zne *253
 lol -24
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 lol -24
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
 lde selected_limit
 bra *266
265
 loe setting_console
 zeq *268
 loe setting_unbuffers
 zne *268
 lae output_buffer
 loe setting_line_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *266
268
 lde only_limit
266
 ldl -4
 cms 4
 zne *254
260
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
 bra *254
253
 loe setting_checks_errors
 zeq *272
 lol -24
 cal $put_checked
 asp 2
 bra *254
272
 lol -24
 cal $put_byte
 asp 2
254
 loe setting_counts
 zeq *249
 inl -14
249
 del -28
 bra *241
245
 lol -24
 loc 2
 loc 2
 ciu
 loc 255
 and 2
 ldl -34
 adp -1
 sdl -34
 ldl -34
 sti 1
241
 ldl -34
 sdl -8
126
 loe setting_width
 zne *277
 loe setting_width_argument
 zeq *278
277
 lol -28
 ldl -12
 ldl -8
 sbs 4
 loc 4
 loc 2
 cii
 sbi 2
 stl -28
278
 loe setting_width
 zne *284
 loe setting_width_argument
 zeq *320
284
 lol -18
 zne *320
287
 del -28
 lol -28
 zlt *320
 loe setting_quick
 zeq *293
 loe setting_checks_errors
 zne *293
 loe setting_library_streams
 zne *293
 lol -22
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 lol -22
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
 lde selected_limit
 bra *306
305
 loe setting_console
 zeq *308
 loe setting_unbuffers
 zne *308
 lae output_buffer
 loe setting_line_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *306
308
 lde only_limit
306
 ldl -4
 cms 4
 zne *294
300
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
 bra *294
293
 loe setting_checks_errors
 zeq *312
 lol -22
 cal $put_checked
 asp 2
 bra *294
312
 lol -22
 cal $put_byte
 asp 2
294
 loe setting_counts
 zeq *287
 inl -14
 bra *287
320
 ldl -8
 ldl -12
 cms 4
 zeq *317
 ldl -8
 loi 1
 stl -16
 loe setting_quick
 zeq *325
 loe setting_checks_errors
 zne *325
 loe setting_library_streams
 zne *325
 lol -16
 loc 2
 loc 2
 ciu
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
 lol -16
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
 lde selected_limit
 bra *338
337
 loe setting_console
 zeq *340
 loe setting_unbuffers
 zne *340
 lae output_buffer
 loe setting_line_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *338
340
 lde only_limit
338
 ldl -4
 cms 4
 zne *326
332
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
 bra *326
325
 loe setting_checks_errors
 zeq *344
 lol -16
 cal $put_checked
 asp 2
 bra *326
344
 lol -16
 cal $put_byte
 asp 2
326
 loe setting_counts
 zeq *318
 inl -14
318
 ldl -8
 adp 1
 sdl -8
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
 del -28
 lol -28
 zlt *12
 loe setting_quick
 zeq *361
 loe setting_checks_errors
 zne *361
 loe setting_library_streams
 zne *361
 loc 32
 ldl -4
 sti 1
 ldl -4
 adp 1
 sdl -4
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
 lde selected_limit
 bra *373
372
 loe setting_console
 zeq *375
 loe setting_unbuffers
 zne *375
 lae output_buffer
 loe setting_line_bytes
 loc 2
 loc 4
 cii
 ads 4
 bra *373
375
 lde only_limit
373
 ldl -4
 cms 4
 zne *362
 ldl -4
 cal $spill
 asp 4
 lfr 4
 sdl -4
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
 inl -14
 bra *355
11
 loe setting_quick
 zeq *385
 loe setting_checks_errors
 zne *385
 loe setting_library_streams
 zne *385
 ldl -4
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
 sti 4
385
 loe setting_checks_errors
 zeq *393
 loe output_failed
 zeq *393
 loc -1
 bra *1
393
 lol -14
1
 ret 2
 end 42
.1
 rom '(null)\000'
 exp $own_vfprintf
 pro $own_vfprintf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 ldl 0
 cal $begin_output
 asp 4
 ldl 8
 ldl 4
 cal $put_formatted
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_fprintf
 pro $own_fprintf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 ldl 4
 ldl 0
 cal $own_vfprintf
 asp 12
 lfr 2
 ret 2
 end 0
 exp $own_vprintf
 pro $own_vprintf,0
 mes 3,4,4,2,2
 mes 3,0,4,2,2
 mes 3
 mes 14,1,2,1
 mes 9,8
 loe setting_library_streams
 zeq *4
 ldl 4
 ldl 0
 lae __stdout
 cal $own_vfprintf
 asp 12
 lfr 2
 bra *1
4
 ldl 4
 ldl 0
 lae own_stdout
 cal $own_vfprintf
 asp 12
 lfr 2
1
 ret 2
 end 0
 exp $own_printf
 pro $own_printf,0
 mes 3
 mes 9,4
 lal 4
 ldl 0
 cal $own_vprintf
 asp 8
 lfr 2
 ret 2
 end 0
 exp $own_vsnprintf
 pro $own_vsnprintf,2
 mes 3,12,4,2,1
 mes 3,8,4,2,1
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3,-2,2,0,2
 mes 3
 mes 9,16
 ldl 4
 ldl 0
 cal $begin_string
 asp 8
 ldl 12
 ldl 8
 cal $put_formatted
 asp 8
 lfr 2
 stl -2
 loc 0
 lde selected_next
 sti 1
 lol -2
 ret 2
 end 2
 exp $own_snprintf
 pro $own_snprintf,0
 mes 3,4,4,0,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 lal 12
 ldl 8
 ldl 4
 ldl 0
 cal $own_vsnprintf
 asp 16
 lfr 2
 ret 2
 end 0
 exp $own_vsprintf
 pro $own_vsprintf,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
 mes 9,12
 ldl 8
 ldl 4
 ldc 32767
 ldl 0
 cal $own_vsnprintf
 asp 16
 lfr 2
 ret 2
 end 0
 exp $own_sprintf
 pro $own_sprintf,0
 mes 3,0,4,2,1
 mes 3
 mes 9,8
 lal 8
 ldl 4
 ldc 32767
 ldl 0
 cal $own_vsnprintf
 asp 16
 lfr 2
 ret 2
 end 0
 mes 4,0,'format.c\000'
