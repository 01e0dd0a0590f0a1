; A routine of the library that is called in its own shape writes only where its arguments lead.
;
; run: -O4 --no-inline=f -m default-2-4
; in: f
; has: loc 3
 mes 2,2,4
 mes 4,1,'x.mod\000'
 exa wanted
wanted
 con 0
text
 con 0
other
 con 0

 exp $f
 pro $f,0
 loc 1
 ste text
 lae other
 lae other
 loc 2
 loc 2
 cal $StringAssign
 asp 12
 loe text
 loc 2
 adu 2
 ret 2
 end

 exp $main
 pro $main,0
 loe wanted
 zeq *1
 cal $f
1
 loc 0
 ret 2
 end
