; The distance of an address from null is the address, so the store through it is seen.
;
; run: -UD -CS -LV -m i386
; run: -O4 -m i386
 mes 2,4,4
 exa handle
handle
 con 0

 exp $main
 pro $main,4
 loc 1
 stl -4
 lal -4
 loc 0
 sbs 4
 ste handle
 cal $poke
 lol -4
 cal $show
 asp 4
 loc 0
 ret 4
 end

 exp $poke
 pro $poke,0
 loc 5
 loe handle
 sti 4
 ret 0
 end
