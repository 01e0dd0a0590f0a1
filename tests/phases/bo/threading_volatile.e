; Each read of a volatile flag stays.
; run: -BO -m i386
; no-remark: jump threaded|branch decided
; in: f
; count: 2 loe flag

 mes 2,4,4
 exa flag
flag
 bss 4,0,1

 exp $f
 pro $f,0
 loe flag
 nop
 zeq *1
 loe flag
 nop
 zeq *1
 loc 1
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 ine flag
 cal $f
 loc 0
 ret 4
 end
