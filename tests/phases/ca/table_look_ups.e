; p->table[x >> 16 & 255], in a loop. The i386 adds the table's displacement to p first, so that the index is scaled for
; nothing. The PowerPC cannot scale one, and shifts by 14 to save that; it cannot do so for x >> 1.
;
; run: -UD -RA -m i386
; in: look_up
; count: 2 adp 8
; lacks: lof 8
; run: -UD -RA -m powerpc
; in: look_up
; has: loc 1020
; has: loc 14
; count: 1 loc 255
 mes 2,4,4
record
 con 0,0,10,20,30,40

 exp $look_up
 pro $look_up,0
 mes 3,0,4,2,9
 mes 3,4,4,0,9
1
 lol 0
 adp 8
 lol 4
 loc 16
 sru 4
 loc 255
 and 4
 loc 2
 sli 4
 ads 4
 loi 4
 lol 0
 adp 8
 lol 4
 loc 1
 sru 4
 loc 255
 and 4
 loc 2
 sli 4
 ads 4
 loi 4
 adi 4
 cal $show
 asp 4
 lol 4
 loc 65538
 sbi 4
 stl 4
 lol 4
 zge *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 196614
 lae record
 cal $look_up
 asp 8
 loc 0
 ret 4
 end
