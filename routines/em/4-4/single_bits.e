; Made from routines/single_bits.c by tools/compile-routines.
 mes 2,4,4
 exa single_bits
single_bits
 con 1U4
 con 2U4
 con 4U4
 con 8U4
 con 16U4
 con 32U4
 con 64U4
 con 128U4
 con 256U4
 con 512U4
 con 1024U4
 con 2048U4
 con 4096U4
 con 8192U4
 con 16384U4
 con 32768U4
 mes 4,0,'single_bits.c\000'
