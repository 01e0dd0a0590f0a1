! The timer interrupts with rst 7. This saves the registers and calls tick(), which is in C.
.sect .text; .sect .rom; .sect .data; .sect .bss
.sect .text
.define _start_timer
_start_timer:
	mvi a, 0xc3	! jmp
	sta 0x38
	lxi h, on_timer
	shld 0x39
	ei
	ret
on_timer:
	push psw; push b; push d; push h
	call _tick
	pop h; pop d; pop b; pop psw
	ei
	ret
