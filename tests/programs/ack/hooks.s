! What -g calls at each line, and -p at the entry and the exit of each procedure.
.sect .text; .sect .rom; .sect .data; .sect .bss
.sect .text
.define ___u_LiB, _procentry, _procexit
___u_LiB:
_procentry:
_procexit:
	ret
