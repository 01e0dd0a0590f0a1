; Made from routines/single_bits.c by tools/compile-routines.
 mes 2,2,2
 exa single_bits
single_bits
 con 1U2
 con 2U2
 con 4U2
 con 8U2
 con 16U2
 con 32U2
 con 64U2
 con 128U2
 con 256U2
 con 512U2
 con 1024U2
 con 2048U2
 con 4096U2
 con 8192U2
 con 16384U2
 con 32768U2
 mes 4,0,'single_bits.c\000'
