! A system call that leaves d3 alone. The one in ACK's library does not, though the back end keeps a variable there.
.sect .text; .sect .rom; .sect .data; .sect .bss
.sect .text
.define __syscall
__syscall:
	move.l d3, a0
	movem.l (4, sp), d0/d1/d2/d3
	trap #0
	move.l a0, d3
	tst.l d0
	bmi 1f
	rts
1:	neg.l d0
	move.l d0, (_errno)
	move.l #-1, d0
	rts
