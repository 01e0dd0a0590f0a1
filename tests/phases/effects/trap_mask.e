; A trap is raised under the mask of its own place: it is not moved across sim, nor taken for one that was ignored.
;
;     mask(RANGE); check(n); for (i = 0; i < 3; i++) { check(n); show(i); mask(i ? 0 : RANGE); }
;
; run: -O4 -m i386
; run: -O4 -a -m powerpc
; in: main
; has: sim
 mes 2,4,4
.1
 rom 0,5

 inp $mask
 pro $mask,0
 mes 3,0,4,0,1
 lim
 lol 0
 sim
 ret 4
 end

 inp $check
 pro $check,0
 mes 3,0,4,0,1
 lol 0
 lae .1
 rck 4
 ret 4
 end

 exp $main
 pro $main,8
 mes 3,-4,4,0,5
 mes 3,-8,4,0,5
 lol 0
 loc 9
 adu 4
 stl -8
 loc 2
 sim
 lin 1
 lol -8
 cal $check
 asp 4
 lfr 4
 loc 5
 bgt *1
 loc 99
 cal $show
 asp 4
1
 zrl -4
2
 lin 2
 lol -8
 cal $check
 asp 4
 lol -4
 cal $show
 asp 4
 lol -4
 teq
 loc 2
 mlu 4
 cal $mask
 asp 4
 inl -4
 lol -4
 loc 4
 blt *2
 loc 0
 ret 4
 end
