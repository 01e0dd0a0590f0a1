; After a store through a pointer that may point at itself, the pointer is loaded again.
; run: -RA -a -m i80
; lacks: dup

 mes 2,2,2
pointer
 con pointer

 exp $main
 pro $main,0
 loc 0
 loe pointer
 sti 1
 loe pointer
 lae pointer
 cmp
 teq
 ste pointer
 loc 0
 ret 2
 end
