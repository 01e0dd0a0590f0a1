; A negation that may overflow is not repeated on a later line in place of its variable, though that is shorter.
;
;     f(x):   line 5; t = -x; line 6; word[a] = t; return t
;     g():    the same with t = word[b]
;     main(): g(); f(-32768)
;
; run: -CS -S -m em22
; remark: g, .*variable replaced by its tree
; no-remark: f, .*variable replaced
 mes 2,2,2
 exa a
a
 con 0
 exa b
b
 con 3

 exp $f
 pro $f,2
 mes 3,0,2,0,1
 mes 3,-2,2,0,1
 lin 5
 lol 0
 ngi 2
 stl -2
 lin 6
 lol -2
 lae a
 sti 2
 lol -2
 ret 2
 end

 exp $g
 pro $g,2
 mes 3,-2,2,0,1
 lin 5
 lae b
 loi 2
 stl -2
 lin 6
 lol -2
 lae a
 sti 2
 lol -2
 ret 2
 end

 exp $main
 pro $main,0
 cal $g
 loc -32768
 cal $f
 asp 2
 loc 0
 ret 2
 end
