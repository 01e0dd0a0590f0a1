; The 68020 has one instruction for `*p++ <= *q++`, and would order the bytes as signed.
; run: -RA -m m68020
; in: scan
; count: 2 dup 4
; has: cmu 4
; run: -RA -m i386
; in: scan
; lacks: cmu 4

 mes 2,4,4
left
 con "ab\310"
right
 con "bb\001"

 exp $scan
 pro $scan,0
 mes 3,0,4,2,9
 mes 3,4,4,2,9
1
 lol 0
 adp 1
 stl 0
 lol 4
 adp 1
 stl 4
 lol 0
 adp -1
 loi 1
 lol 4
 adp -1
 loi 1
 ble *1
 lol 0
 loi 1
 lol 4
 loi 1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae right
 lae left
 cal $scan
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
