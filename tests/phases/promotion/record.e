; A small record that is copied whole and read by fields becomes variables.
;
;     r = *p; r.b = r.a + r.c; *p = r
;
; run: -IL -s0 -m i386
; remark: record copied by fields
; in: f
; lacks: lal|blm|loi 12|sti 12
 mes 2,4,4
 exa g
g
 con 1,2,3

 exp $f
 pro $f,12
 mes 3,0,4,0,1
 lol 0
 lal -12
 blm 12
 lol -12
 lal -4
 loi 4
 adi 4
 stl -8
 lal -12
 loi 12
 lol 0
 sti 12
 ret 0
 end

 exp $main
 pro $main,0
 lae g
 cal $f
 asp 4
 loe g
 cal $show
 asp 4
 loe g+4
 cal $show
 asp 4
 loe g+8
 cal $show
 asp 4
 loc 0
 ret 4
 end
