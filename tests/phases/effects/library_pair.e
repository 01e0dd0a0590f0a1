; Two pointers that are pushed as one value still lead a routine of the library to what has escaped, though the
; arguments add up to a pointer's size each.
;
; run: -O4 --no-inline=f -m default-2-4
; in: f
; hides: volatile
; lacks: loc 3
 mes 2,2,4
 mes 4,1,'x.mod\000'
 exa wanted
wanted
 con 0
text
 con 0
 exa pair
pair
 con text,text

 exp $f
 pro $f,0
 loc 1
 ste text
 lal 0
 loi 8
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
 lae pair
 loi 8
 cal $f
 asp 8
1
 loc 0
 ret 2
 end
