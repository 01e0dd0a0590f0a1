; A real is four words here, and no constant is that wide: the global keeps its first value in memory.
;
; run: -IL -m i86
; remark: global made a variable: count
; no-remark: global made a variable: sum
 mes 2,2,2
 mes 4,9,"reals.p\000"
sum
 bss 8,0,0
count
 bss 2,0,0
copy
 bss 8,0,0

 exp $_m_a_i_n
 pro $_m_a_i_n,0
 ine count
 lae sum
 loi 8
 lae copy
 sti 8
 zrf 8
 lae sum
 sti 8
 loe copy+2
 loe count
 adi 2
 ret 2
 end
