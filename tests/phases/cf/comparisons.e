; A three-way comparison and its test become one comparison; a branch over a trap becomes a check.
; run: -O0 -m i386
; in: compare
; shows: if \(v0 >=u v1\)
; shows: v[0-9]+ <p &g
; shows: cmi4\(v0, v1\)
; in: checked
; shows: if \(v0 < 0\) trap 10
; hides: goto
 mes 2,4,4
g
 con 0

 pro $compare,0
 mes 3,0,4,0,3
 mes 3,4,4,0,3
 mes 3,8,4,2,3
 lol 0
 lol 4
 cmu 4
 zge *1
 lol 8
 lae g
 cmp
 tlt
 ret 4
1
 lol 0
 lol 4
 cmi 4
 ret 4
 end

 pro $checked,0
 mes 3,0,4,0,3
 loc 1
 lol 0
 dup 4
 zge *1
 loc 10
 trp
1
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lae g
 loc -1
 loc 1
 cal $compare
 asp 12
 lfr 4
 cal $show
 asp 4
 lae g
 loc 1
 loc -1
 cal $compare
 asp 12
 lfr 4
 tlt
 cal $show
 asp 4
 loc 4
 cal $checked
 asp 4
 lfr 4
 cal $show
 asp 4
 loc -4
 cal $checked
 asp 4
 lfr 4
 ret 4
 end
