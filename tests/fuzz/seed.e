; Every kind of line and argument, for the fuzzers to start from.
 mes 2,4,4
 mes 5
 exa table
table
 con 1,-300,70000,5I2,7U1,1.5e-3F8,"text\n",'\001',table+4,$f
.1
 rom (2+3)*4,.1-8/2
 rom 0
block
 bss 8,0,1
 hol 8,7,0
 exp $f
 pro $f
 mes 3,-4,4,0,1
 mes 9,4
 lol 0
 lae .300
 csa 4
.300
 rom *1,0,1,*1,*300
1
 loe 4
 stl -4
 exc 1,1
 inp $inner
 pro $inner,0
 lxl 1
 ret 4
 end
300
 lol -4
 loc 4
 adi ?
 zgt *1
 cal $g
 ldc 5000000000
 ret 8
 end 4
 mes 4,40,"seed.e"
