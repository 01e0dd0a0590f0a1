; A main program that runs once takes a global with its first value, narrow ones too.
;
; run: -IL -m i386
; remark: global made a variable: counter
; remark: global made a variable: letter
; lacks: counter|letter
 mes 2,4,4
counter
 con 40
letter
 con 200U1

 exp $main
 pro $main,0
 ine counter
 lae letter
 loi 1
 loc 100
 adi 4
 lae letter
 sti 1
 loe counter
 lae letter
 loi 1
 adi 4
 ret 4
 end
