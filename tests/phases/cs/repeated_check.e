; With no handler a trap ends the program, so the same check, or probe, cannot fail later.
;
;     f(x, p):
;         if x < 0: trap(1)
;         probe(p)
;         word[p] = x
;         if x < 0: trap(1)
;         probe(p)
;     main(): f(3, a); f(-3, a)
;
; run: -CS -m powerpc
; in: f
; remark: repeated check removed
; count: 1 trp
; count: 1 loi 1
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80

 exp $f
 pro $f,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
 lol 0
 loc 0
 bge *1
 loc 1
 trp
1
 lol 4
 dup 4
 loi 1
 asp 4
 asp 4
 lol 0
 lol 4
 sti 4
 lol 0
 loc 0
 bge *2
 loc 1
 trp
2
 lol 4
 dup 4
 loi 1
 asp 4
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 lae a
 loc 3
 cal $f
 asp 8
 lae a
 loc -3
 cal $f
 asp 8
 loc 0
 ret 4
 end
