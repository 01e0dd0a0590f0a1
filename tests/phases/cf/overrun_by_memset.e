; A memset of more bytes than its object has goes on into the next.
; run: -O4 -m i386
 mes 2,4,4
first
 con 1,1
second
 con 2

 pro $memset,0
1
 lol 4
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 del 8
 lol 8
 zne *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 12
 loc 0
 lae first
 cal $memset
 asp 12
 loe second
 ret 4
 end
