; A statement does not sink past one that reads its result, or changes its operand.
; run: -CJ -S -m i386
; no-remark: statement sunk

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
 lol 0
 zeq *1
 ine z
 loe x
 loc 77
 adi 4
 ste x
 loe x
 ste y
 bra *2
1
 loe x
 loc 77
 adi 4
 ste x
 zre z
2
 loe y
 cal $show
 asp 4
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 ine z
 lol 0
 loc 77
 xor 4
 ste x
 inl 0
 bra *2
1
 lol 0
 loc 77
 xor 4
 ste x
 zre z
2
 loe x
 lol 0
 adi 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 cal $g
 asp 4
 loc 1
 cal $g
 asp 4
 loc 0
 ret 4
 end
