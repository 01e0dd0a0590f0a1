; A frame that is larger than CP/M's whole stack becomes static, with the link to it, unless its procedure recurses.
; run: -O2 -m i80
; remark: once: frame made static
; no-remark: again: frame made static
; in: once
; has: pro \$once,0
; run: -O2 -m i86
; no-remark: frame made static

 mes 2,2,2
 inp $inner
 pro $inner,0
 loc 40
 lxl 1
 stf -600
 ret 0
 end

 inp $once
 pro $once,600
 loc 2
 stl -2
 lxl 0
 cal $inner
 asp 2
 lol -600
 lol -2
 adi 2
 ret 2
 end

 inp $again
 pro $again,600
 lol 0
 lal -600
 lol 0
 ads 2
 sti 1
 lol 0
 zeq *1
 lol 0
 dec
 cal $again
 asp 2
1
 lal -600
 lol 0
 ads 2
 loi 1
 ret 2
 end

 exp $main
 pro $main,0
 cal $once
 lfr 2
 loc 3
 cal $again
 asp 2
 lfr 2
 adi 2
 ret 2
 end
