; An access past the end of one object, or before its start, is one to its neighbour.
; run: -UD -CS -LV -m i386
; no-remark: dead store
 mes 2,4,4
first
 con 1
second
 con 2
apart
 con 3
third
 con 4
fourth
 con 5

 exp $main
 pro $main,0
 loc 20
 ste first+4
 loe second
 cal $show
 asp 4
 loc 40
 ste third
 loe fourth-4
 cal $show
 asp 4
 loe apart
 ret 4
 end
