; A value that is tested, and then copied to the variable that it came from, is computed once.
;
;     ones(x): n = bits[x & 15]; x >>= 4; if (x) n += ones(x); return n
;
; run: -O4 -m i386
; no-remark: variable replaced by its tree
 mes 2,4,4
 exa bits
bits
 con 0,1,1,2,1,2,2,3,1,2,2,3,2,3,3,4

 exp $ones
 pro $ones,4
 mes 3,0,4,0,4
 mes 3,-4,4,0,3
 mes 3
 mes 9,4
 lae bits
 lol 0
 loc 15
 and 4
 loc 2
 sli 4
 ads 4
 loi 4
 stl -4
 lol 0
 loc 4
 sri 4
 stl 0
 lol 0
 zeq *1
 lol 0
 cal $ones
 asp 4
 lfr 4
 lol -4
 adi 4
 stl -4
1
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 4660
 cal $ones
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
