; A call that jumps out is followed by the rest of the program, which sees the stores before it.
;
;     f(): a = 1; longjmp(); a = 2
;     main(): guarded(); return a
;
; run: -UD -LV -m i386
; in: f
; has: loc 1
 mes 2,4,4
a
 con 0
place
 bss 128,0,1

 inp $f
 pro $f,0
 loc 1
 ste a
 loc 5
 lae place
 cal $longjmp
 asp 8
 loc 2
 ste a
 ret 0
 end

 inp $guarded
 pro $guarded,0
 mes 11
.1
 rom *1
 lae .1
 loi 4
 loc 0
 lae place
 cal $__setjmp
1
 asp 12
 lfr 4
 zne *2
 cal $f
2
 ret 0
 end

 exp $main
 pro $main,0
 cal $guarded
 loe a
 ret 4
 end
