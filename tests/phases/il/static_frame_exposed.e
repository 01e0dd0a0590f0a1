; A link that goes into a procedure parameter cannot be followed, so its frame stays on the stack.
;
; run: -IL -s0 -m i386
; remark: frame not made static: a link to it goes where
 mes 2,4,4
 mes 4,1,'x.p\000'
 inp $peek
 exa hook
hook
 con $peek

 pro $peek,0
 mes 9,4
 lxa 1
 loi 4
 lxl 1
 lof -4
 adi 4
 ret 4
 end

 exp $outer
 pro $outer,4
 mes 9,4
 loc 30
 stl -4
 lxl 0
 loe hook
 cai
 asp 4
 lfr 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 8
 cal $outer
 asp 4
 lfr 4
 ret 4
 end
