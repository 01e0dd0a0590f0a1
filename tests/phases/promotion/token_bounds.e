; An array of one or two elements may stand for a longer one, where nothing checks its index.
;
;     p: POINTER TO ARRAY [0..0] OF INTEGER;  r.c := 1;  p := ADR(r);  p^[n] := 7;  RETURN r.c
;
; run: -O0 -m i386
; no-remark: local promoted
; run: -O4 -m i386
 mes 2,4,4
 mes 4,1,'x.mod\000'
.1
 rom 0,0,4

 inp $f
 pro $f,16
 mes 3,0,4,0,1
 mes 3,-16,4,2,2
 loc 1
 stl -4
 lal -12
 stl -16
 loc 7
 lol -16
 lol 0
 lae .1
 sar 4
 lol -4
 ret 4
 end

 exp $main
 pro $main,0
 loc 2
 cal $f
 asp 4
 lfr 4
 ret 4
 end
