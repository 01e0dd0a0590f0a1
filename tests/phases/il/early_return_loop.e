; A loop that may run to the return without a call is no guard, since a call would have to repeat it.
;
;     place(n): for (i = 0; i < 4; i++) if (i < n) { place(n - 1); show(i) }
;
; run: -IL -s100 -m i386
; no-remark: early return inlined
 mes 2,4,4
 exp $place
 pro $place,4
 mes 3,-4,4,0,1
 mes 3,0,4,0,1
 zrl -4
1
 lol -4
 loc 4
 bge *3
 lol -4
 lol 0
 bge *2
 lol 0
 dec
 cal $place
 asp 4
 lol -4
 cal $show
 asp 4
2
 inl -4
 bra *1
3
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $place
 asp 4
 loc 0
 ret 4
 end
