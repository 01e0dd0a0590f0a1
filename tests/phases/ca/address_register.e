; On the 8086 a word that is loaded through bx is fetched before the store needs bx, but not before a store that does not.
; Of two bytes that are compared, the first is cut to a byte register.
; run: -RA -m i86
; in: copy
; count: 1 dup 2
; in: save
; lacks: dup
; in: same
; has: loc 255

 mes 2,2,2
 exa from
from
 con words
 exa to
to
 con words+2
 exa words
words
 con 257,2,3

 exp $copy
 pro $copy,0
 loe from
 loi 2
 loe to
 sti 2
 ret 0
 end

 exp $save
 pro $save,0
 loe from
 loi 2
 ste words+4
 ret 0
 end

 exp $same
 pro $same,0
 loe from
 loi 1
 loe to
 loi 1
 bne *1
 loc 7
 ret 2
1
 loc 9
 ret 2
 end

 exp $main
 pro $main,0
 loc 4
 cal $same
 asp 2
 lfr 2
 cal $show
 asp 2
 cal $copy
 cal $save
 loc 4
 cal $same
 asp 2
 lfr 2
 cal $show
 asp 2
 loe words+4
 cal $show
 asp 2
 loc 0
 ret 2
 end
