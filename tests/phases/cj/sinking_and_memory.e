; A store does not sink past another to its place, one that changes what it loads, or a volatile one; nor at all if
; it may trap.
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
 exa port
port
 bss 4,0,1

 exp $overwritten
 pro $overwritten,0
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
 zre x
2
 loe x
 cal $show
 asp 4
 ret 0
 end

 exp $changed
 pro $changed,0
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
 ine y
2
 loe x
 cal $show
 asp 4
 ret 0
 end

 exp $watched
 pro $watched,0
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
 cal $show
 asp 4
 ret 0
 end

 exp $trapping
 pro $trapping,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 lol 0
 zeq *1
 loc 77
 lol 4
 dvi 4
 stl 8
 ine z
 bra *2
1
 loc 77
 lol 4
 dvi 4
 stl 8
 zre z
2
 lol 8
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $overwritten
 asp 4
 loc 0
 cal $changed
 asp 4
 loc 0
 cal $watched
 asp 4
 loc 0
 loc 1
 loc 0
 cal $trapping
 asp 12
 loc 0
 loc 0
 loc 1
 cal $trapping
 asp 12
 loc 0
 ret 4
 end
