; The 8080's back end keeps every access where it stands, so a volatile one needs no nop. Only a load that follows a store
; to the same place must be parted from it. The PDP-11 shares the default table, and there the marks stay.
; run: -RA -m i80
; lacks: nop
; count: 1 asp 0
; count: 2 loe port
; run: -RA -m default-2-2
; count: 3 nop

 mes 2,2,2
 exa port
port
 con 3

 exp $main
 pro $main,0
 loc 9
 ste port
 nop
 loe port
 nop
 cal $show
 asp 2
 loe port
 nop
 cal $show
 asp 2
 loc 0
 ret 2
 end
