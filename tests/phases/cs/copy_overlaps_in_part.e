; Double words behind two pointers may overlap in part, so a copy may change its source.
;
;     f(p, q):
;         copy 8 bytes from q to p
;         copy 8 bytes from q to b
;     main(): f(a + 4, a); show(word[b]); show(word[b + 4])
;
; run: -CS -m powerpc
; in: f
; no-remark: load reused
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80
 exa b
b
 con 0,0

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 4
 loi 8
 lol 0
 sti 8
 lol 4
 loi 8
 lae b
 sti 8
 ret 0
 end

 exp $main
 pro $main,0
 lae a
 lae a
 adp 4
 cal $f
 asp 8
 lae b
 loi 4
 cal $show
 asp 4
 lae b
 adp 4
 loi 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
