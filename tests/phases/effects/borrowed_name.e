; Names such as unlink are not C's own: another module may define one that writes where its argument points. No module
; may define strlen.
;
; run: -O4 -m i386
; in: f
; lacks: loc 3
; in: reserved
; has: loc 3
 mes 2,4,4

 exp $f
 pro $f,4
 loc 1
 stl -4
 lal -4
 cal $unlink
 asp 4
 lol -4
 loc 2
 adu 4
 ret 4
 end

 exp $reserved
 pro $reserved,4
 loc 1
 stl -4
 lal -4
 cal $strlen
 asp 4
 lol -4
 loc 2
 adu 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 0
 ret 4
 end
