; The 68020's back end would clear i before it reads the byte next[i], so the byte is fetched first.
; run: -RA -m m68020
; in: bytes
; has: exg 4
; in: words
; lacks: exg 4
; run: -RA -m powerpc
; in: bytes
; lacks: exg 4

 mes 2,4,4
next
 con 1U1,2U1,0U1,0U1
wide
 con 1,2,0

 exp $bytes
 pro $bytes,0
 mes 3,0,4,0,1
1
 lae next
 lol 0
 ads 4
 loi 1
 stl 0
 lol 0
 cal $show
 asp 4
 lol 0
 zne *1
 ret 0
 end

 exp $words
 pro $words,0
 mes 3,0,4,0,1
1
 lae wide
 lol 0
 loc 2
 sli 4
 ads 4
 loi 4
 stl 0
 lol 0
 cal $show
 asp 4
 lol 0
 zne *1
 ret 0
 end

 exp $main
 pro $main,0
 loc 0
 cal $bytes
 loc 0
 cal $words
 asp 8
 loc 0
 ret 4
 end
