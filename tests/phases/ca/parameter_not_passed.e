; Old C may leave out an argument that the callee then does not touch. Its slot is the caller's, and holds nothing else.
;
;     optional(n, b): if (n) { do b += 3; while (b < 20); s = b } else s = 1; show(s); return s
;
; run: -RA -m em22
 mes 2,2,2
 exp $optional
 pro $optional,2
 mes 3,0,2,0,1
 mes 3,2,2,0,1
 mes 3,-2,2,0,1
 lol 0
 zeq *1
3
 lol 2
 loc 3
 adu 2
 stl 2
 lol 2
 loc 20
 blt *3
 lol 2
 stl -2
 bra *2
1
 loc 1
 stl -2
2
 lol -2
 cal $show
 asp 2
 lol -2
 ret 2
 end

 exp $main
 pro $main,2
 loc 9
 stl -2
 loc 0
 cal $optional
 asp 2
 lal -2
 cal $read_through
 asp 2
 lfr 2
 ret 2
 end

 exp $read_through
 pro $read_through,0
 lil 0
 ret 2
 end
