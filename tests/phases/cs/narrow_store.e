; A load after a narrow store gets only the low bytes, with their sign if it asks for that.
;
;     f(x, y): half[a] = x * y; return half[a] / y + signed(half[a]) + half[a]
;     main(): show(f(1000, 99))
;
; run: -CS -m powerpc
; in: f
; remark: load reused
; lacks: loi 2
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 lol 4
 mli 4
 lae a
 sti 2
 lae a
 loi 2
 lol 4
 dvi 4
 lae a
 loi 2
 loc 2
 loc 4
 cii
 adi 4
 lae a
 loi 2
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 99
 loc 1000
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
