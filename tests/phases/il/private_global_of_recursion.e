; A main program that calls itself shares the global with its other runs.
;
; run: -IL -s0 -m i386
; has: counter
 mes 2,4,4
counter
 con 0

 exp $main
 pro $main,0
 ine counter
 loe counter
 loc 5
 bge *1
 cal $main
1
 loe counter
 ret 4
 end
