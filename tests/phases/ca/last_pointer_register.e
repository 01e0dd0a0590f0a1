; Unknown code may spoil the 68020's last pointer register. A procedure that calls some still uses all four, if one of
; them holds nothing at the call: that one asks least urgently. Otherwise one stays empty.
;
; run: -RA -m m68020
; in: after
; count: 4 mes 3,-?[0-9]+,4,2,
; count: 1 mes 3,-?[0-9]+,4,2,500
; in: within
; count: 3 mes 3,-?[0-9]+,4,2,
 mes 2,4,4
sum
 con 1
step
 con 7

 exp $after
 pro $after,0
 mes 3,0,4,2,9
 mes 3,4,4,2,9
 mes 3,8,4,2,9
 mes 3,12,4,2,9
1
 lil 0
 lil 4
 adi 4
 lil 8
 adi 4
 sil 12
 lil 12
 loc 99
 blt *1
 lil 12
 zeq *2
 loc 1
 cal $show
 asp 4
2
 ret 0
 end

 exp $within
 pro $within,0
 mes 3,0,4,2,9
 mes 3,4,4,2,9
 mes 3,8,4,2,9
 mes 3,12,4,2,9
1
 lil 0
 lil 4
 adi 4
 lil 8
 adi 4
 sil 12
 loc 1
 cal $show
 asp 4
 lil 12
 loc 99
 blt *1
 ret 0
 end

 exp $main
 pro $main,0
 lae sum
 lae step
 lae step
 lae sum
 cal $after
 asp 16
 lae sum
 lae step
 lae step
 lae sum
 cal $within
 asp 16
 loe sum
 ret 4
 end
