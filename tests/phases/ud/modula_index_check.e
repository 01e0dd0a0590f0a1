; Modula-2's rcka takes the span as signed: that of a 16-bit array of 40,001 bytes lets no index through.
; run: -UD -m i86
; remark: routine written out
; lacks: cal \$rcka
 mes 2,2,2
 mes 4,1,"index.mod"
small
 rom 0,9,1
large
 rom 0,-25536,1

 pro $check,0
 mes 3,0,2,2,1
 mes 3,2,2,0,1
 lol 2
 lol 0
 cal $rcka
 asp 4
 ret 0
 end

 exp $__M2M_
 pro $__M2M_,0
 loc 9
 lae small
 cal $check
 asp 4
 loc 5
 lae large
 cal $check
 asp 4
 ret 0
 end
