; A slot that is read from its neighbour's address has its value there, in spite of its register message.
; run: -O0 -m i386
 mes 2,4,4
 exp $main
 pro $main,8
 mes 3,-4,4,0,3
 loc 9
 stl -4
 lal -8
 lof 4
 ret 4
 end
