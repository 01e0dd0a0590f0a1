; An address that a callee only uses does not escape: unknown code leaves the local alone. One that it keeps does.
;
;     lends(): x = 70; hand_on(&x); show(x / 7); return x / 7
;     gives(): x = 70; keep(&x); bump(&x); show(x / 7); poke(); return x / 7
;
; run: -CS -m powerpc
; in: lends
; count: 1 dvi 4
; in: gives
; count: 2 dvi 4
 mes 2,4,4
saved
 con 0

 inp $bump
 pro $bump,0
 mes 3,0,4,0,1
 lil 0
 loc 7
 adi 4
 sil 0
 ret 0
 end

 inp $hand_on
 pro $hand_on,0
 mes 3,0,4,0,1
 lol 0
 cal $bump
 asp 4
 ret 0
 end

 inp $keep
 pro $keep,0
 mes 3,0,4,0,1
 lol 0
 ste saved
 ret 0
 end

 inp $poke
 pro $poke,0
 loc 14
 loe saved
 sti 4
 ret 0
 end

 exp $lends
 pro $lends,4
 loc 70
 stl -4
 lal -4
 cal $hand_on
 asp 4
 lol -4
 loc 7
 dvi 4
 cal $show
 asp 4
 lol -4
 loc 7
 dvi 4
 ret 4
 end

 exp $gives
 pro $gives,4
 loc 70
 stl -4
 lal -4
 cal $keep
 asp 4
 lal -4
 cal $bump
 asp 4
 lol -4
 loc 7
 dvi 4
 cal $show
 asp 4
 cal $poke
 lol -4
 loc 7
 dvi 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $lends
 lfr 4
 cal $show
 asp 4
 cal $gives
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
