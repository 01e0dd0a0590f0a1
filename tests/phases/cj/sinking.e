; Each arm adds to x and then does something else. The addition sinks into the join, though the arms read
; different variables.
; run: -CJ -S -m i386
; remark: statement sunk
; in: f
; count: 1 loc 77

 mes 2,4,4
 exa x
x
 bss 4,0,1
 exa y
y
 bss 4,0,1
 exa z
z
 bss 4,0,1

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 0
 zeq *1
 loe x
 lol 4
 loc 77
 xor 4
 adi 4
 lol 4
 ior 4
 ste x
 ine y
 bra *2
1
 loe x
 lol 8
 loc 77
 xor 4
 adi 4
 lol 8
 ior 4
 ste x
 ine z
2
 loe x
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 2
 loc 1
 loc 0
 cal $f
 asp 12
 loc 4
 loc 3
 loc 1
 cal $f
 asp 12
 loc 0
 ret 4
 end
