; The report, figure 7.1(b), and the SETL newsletter, rule 3B: the first variable may be overwritten, so a new one
; keeps the whole chain.
;
;     f(key, group, slots):
;         slot = (key / group + key) % slots
;         if slot & 1: slot = key - slot
;         return slot + (key / group + key) % slots
;     main(): show(f(1000, 7, 61)); show(f(1001, 7, 61))
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
; count: 1 rmi 4
; fewer-steps
; run: -CS -m i386
; in: f
; count: 1 dvi 4
; count: 1 rmi 4
; fewer-steps
 mes 2,4,4

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 mes 3,8,4,0,1
 mes 3,-4,4,0,1
 lol 0
 lol 4
 dvi 4
 lol 0
 adi 4
 lol 8
 rmi 4
 stl -4
 lol -4
 loc 1
 and 4
 zeq *1
 lol 0
 lol -4
 sbi 4
 stl -4
1
 lol -4
 lol 0
 lol 4
 dvi 4
 lol 0
 adi 4
 lol 8
 rmi 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 61
 loc 7
 loc 1000
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 61
 loc 7
 loc 1001
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
