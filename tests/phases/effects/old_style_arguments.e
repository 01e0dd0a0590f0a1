; Old C reaches its further arguments from the address of the first, though they have register messages. What they
; point to is then read.
;
; run: -UD -LV -m i386
 mes 2,4,4
 exp $second
 pro $second,0
 mes 3,0,4,2,1
 lol 0
 lof 4
 loi 4
 ret 4
 end

 exp $say
 pro $say,0
 mes 3,4,4,2,1
 lol 4
 zeq *1
 lal 0
 cal $second
 asp 4
 lfr 4
 ret 4
1
 loc 0
 ret 4
 end

 exp $main
 pro $main,4
 loc 9
 stl -4
 lal -4
 loc 0
 cal $say
 asp 8
 lfr 4
 ret 4
 end
