; A store may fault, so it does not sink past what the world can see, even where that cannot read it.
; run: -CJ -S -m i386
; no-remark: statement sunk

 mes 2,4,4
x
 bss 4,0,1
y
 con 5
z
 bss 4,0,1
port
 bss 4,0,1

 pro $f,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 loe y
 loc 77
 xor 4
 ste x
 ine z
 bra *2
1
 loe y
 loc 77
 xor 4
 ste x
 loc 1
 ste port
 nop
2
 loe x
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 lfr 4
 ret 4
 end
