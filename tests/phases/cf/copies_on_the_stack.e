; An argument that is built in place on the stack would get a region of the frame, and be on the stack twice. Where the
; stack is small, the procedure passes through instead.
;
; run: -O0 -m i80
; remark: main.*its frame would grow too much
; has: pro .main,0
; run: -O0 -m i86
; no-remark: passed through
 mes 2,2,2

 exp $first
 pro $first,0
 lol 0
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 asp -100
 loc 7
 lor 1
 adp 2
 sti 2
 cal $first
 asp 100
 loc 0
 ret 2
 end
