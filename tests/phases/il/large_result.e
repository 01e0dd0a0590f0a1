; A result that is left above the arguments reaches the caller from an inlined body too.
;
;     triple(n): return {n, n + 1, n + 2}
;
; run: -IL -m i386
; remark: call inlined: triple
; lacks: triple
 mes 2,4,4
out
 bss 12,0,1

 inp $triple
 pro $triple,0
 mes 3,0,4,0,1
 mes 9,4
 lol 0
 stl 4
 lol 0
 inc
 stl 8
 lol 0
 loc 2
 adi 4
 stl 12
 ret 0
 end

 exp $main
 pro $main,0
 asp -12
 loc 5
 cal $triple
 asp 4
 lae out
 sti 12
 loe out
 cal $show
 asp 4
 loe out+4
 cal $show
 asp 4
 loe out+8
 cal $show
 asp 4
 loc 0
 ret 4
 end
