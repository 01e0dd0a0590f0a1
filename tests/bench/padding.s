! A page between the code and the data, as qemu crawls when a program stores into a page that it has translated.
.sect .text; .sect .rom; .sect .data; .sect .bss
.sect .rom
	.space 4096
