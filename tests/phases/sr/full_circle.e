; A counter that runs until it is back at its start may pass that value many times before it meets it.
;
;     circle(): u = 7; k = 0; do k = k + 1; u = u + 0x30000000 while u != 7; return k
;     from(u):  v = u; k = 0; do k = k + 1; v = v - 0x28000000 while v != u; return k
;     even():   u = 7; k = 0; do k = k + 1; u = u + 0x40000000 while u != 7; return k
;
; run: -SR -m powerpc
; remark: even.*test replaced
; no-remark: (circle|from).*(fully unrolled|counts down|test replaced)
; run: -SR -m i386
 mes 2,4,4

 exp $circle
 pro $circle,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 loc 7
 stl -4
 zrl -8
1
 inl -8
 lol -4
 loc 805306368
 adu 4
 stl -4
 lol -4
 loc 7
 bne *1
 lol -8
 ret 4
 end

 exp $from
 pro $from,8
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 lol 0
 stl -4
 zrl -8
1
 inl -8
 lol -4
 loc 671088640
 sbu 4
 stl -4
 lol -4
 lol 0
 bne *1
 lol -8
 ret 4
 end

 exp $even
 pro $even,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 loc 7
 stl -4
 zrl -8
1
 inl -8
 lol -4
 loc 1073741824
 adu 4
 stl -4
 lol -4
 loc 7
 bne *1
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 cal $circle
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $from
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $even
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
