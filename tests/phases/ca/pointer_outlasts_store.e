; After a store through a pointer that no pointer reaches, the pointer is not loaded again.
; run: -RA -a -m i80
; in: put
; has: dup 2
; count: 1 loe pointer

 mes 2,2,2
text
 con 0
pointer
 con text

 exp $put
 pro $put,0
 loc 7
 loe pointer
 sti 1
 loe pointer
 adp 1
 ste pointer
 ret 0
 end

 exp $main
 pro $main,0
 cal $put
 cal $put
 loe text
 cal $show
 asp 2
 loc 0
 ret 2
 end
