; A loop has this procedure analysed before its call of setjmp becomes a landing, and it has no local to promote. So
; only that change ends the life of the analyses. Each program in Basic has this shape.
; run: -O0 -m i386
; in: main
; shows: landing .*__setjmp
 mes 2,4,4
place
 bss 128,0,1
 exa left
left
 con 3

 exp $main
 pro $main,0
 mes 11
.1
 rom *1
 loe .1
 loc 0
 lae place
 cal $__setjmp
1
 asp 12
2
 loe left
 cal $show
 asp 4
 dee left
 loe left
 zgt *2
 loc 0
 ret 4
 end
