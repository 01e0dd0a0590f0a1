; A probe goes if its address is good or was probed before; the first of a pointer stays, also after it changes.
; run: -LV -m i386
; remark: probe removed
; in: twice
; count: 1 loi 1
; in: changed
; count: 2 loi 1
; in: main
; lacks: loi 1
 mes 2,4,4
g
 con 5,6

 pro $twice,0
 mes 3,0,4,2,2
 lol 0
 dup 4
 loi 1
 asp 4
 loi 4
 lol 0
 dup 4
 loi 1
 asp 4
 lof 4
 adi 4
 ret 4
 end

 pro $changed,0
 mes 3,0,4,2,2
 lol 0
 dup 4
 loi 1
 asp 4
 adp 4
 stl 0
 lol 0
 dup 4
 loi 1
 asp 4
 loi 4
 lil 0
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae g
 dup 4
 loi 1
 asp 4
 cal $twice
 asp 4
 lfr 4
 lae g
 cal $changed
 asp 4
 lfr 4
 adi 4
 ret 4
 end
