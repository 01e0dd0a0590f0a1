; pc86's library links only if the program holds a ret. This one loses its own, as nothing comes back from exit.
; run: -O4 -a -m i86
; count: 1 ^ ret
; in: main
; lacks: ret
; run: -O4 -a -m i80
; lacks: ^ ret

 mes 2,2,2
 mes 4,1,'x.c\000'
 exp $main
 pro $main,0
 loc 5
 cal $show
 asp 2
 loc 0
 cal $exit
 asp 2
 loc 0
 ret 2
 end
