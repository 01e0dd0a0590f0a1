; A parameter that is needed after the recursive call, and read often before it, is read from a static copy. The copy is
; filled again after the call. One that is read just once on each side gains nothing by it.
; run: -RA -a -m i80
; remark: busy: variable given a static copy
; no-remark: idle: variable given a static copy

 mes 2,2,2
 inp $busy
 pro $busy,2
 mes 3,0,2,0,6
 mes 3,-2,2,0,4
 lol 0
 zeq *2
 zrl -2
1
 lol 0
 lol -2
 xor 2
 cal $show
 asp 2
 inl -2
 lol -2
 lol 0
 ble *1
 lol 0
 dec
 cal $busy
 asp 2
 lol 0
 cal $show
 asp 2
2
 ret 0
 end

 inp $idle
 pro $idle,2
 mes 3,0,2,0,3
 mes 3,-2,2,0,2
 lol 0
 dec
 stl -2
 lol -2
 zlt *1
 lol -2
 cal $idle
 asp 2
 lol 0
 cal $show
 asp 2
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $busy
 asp 2
 loc 3
 cal $idle
 asp 2
 loc 0
 ret 2
 end
