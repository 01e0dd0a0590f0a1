; A parameter that is written stays in its slot if a caller may read it afterwards.
;
; run: -IL -s0 -m i386
; no-remark: local promoted
 mes 2,4,4
 exp $upper
 pro $upper,0
 mes 9,4
 lal 0
 loi 4
 loc 32
 sbi 4
 lal 0
 sti 4
 ret 0
 end

 exa hook
hook
 con $upper

 exp $main
 pro $main,0
 loc 97
 loe hook
 cai
 cal $show
 asp 4
 loc 0
 ret 4
 end
