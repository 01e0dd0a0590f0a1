; Static frames take no more than the table allows, nor memory that a full program lacks.
; run: -RA -a -m i86
; remark: small: frame made static
; remark: large: frame not made static

 mes 2,2,2
 inp $small
 pro $small,40
 loc 5
 lal -40
 lol 0
 ads 2
 sti 1
 lal -40
 lol 0
 ads 2
 loi 1
 ret 2
 end

 inp $large
 pro $large,400
 loc 5
 lal -400
 lol 0
 ads 2
 sti 1
 lal -400
 lol 0
 ads 2
 loi 1
 ret 2
 end

full
 bss 30000,0,1
more
 bss 20000,0,1
 exp $main
 pro $main,0
 lae full
 lae more
 sbs 2
 ste full
 loc 4
 cal $small
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 4
 cal $large
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
