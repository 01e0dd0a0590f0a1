; A quotient of globals outlives a call that changes another global, but not one that changes an operand.
;
;     note(x): journal = x
;     rest(x): hours = x
;     f(): note(distance / hours); return distance / hours
;     g(): rest(distance / hours); return distance / hours
;     main(): show(f()); show(g())
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
; in: g
; count: 2 dvi 4
; run: -CS -m i386
; in: f
; count: 1 dvi 4
; in: g
; count: 2 dvi 4
 mes 2,4,4
 exa journal
journal
 con 0
 exa distance
distance
 con 90
 exa hours
hours
 con 4

 exp $note
 pro $note,0
 mes 3,0,4,0,1
 lol 0
 ste journal
 ret 0
 end

 exp $rest
 pro $rest,0
 mes 3,0,4,0,1
 lol 0
 ste hours
 ret 0
 end

 exp $f
 pro $f,0
 loe distance
 loe hours
 dvi 4
 cal $note
 asp 4
 loe distance
 loe hours
 dvi 4
 ret 4
 end

 exp $g
 pro $g,0
 loe distance
 loe hours
 dvi 4
 cal $rest
 asp 4
 loe distance
 loe hours
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $f
 lfr 4
 cal $show
 asp 4
 cal $g
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
