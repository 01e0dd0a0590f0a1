; A trap in a loop keeps its line: for time the check sets it, and for size the one lin that it can see stays.
; run: -LV -m i386
; shows: trap 1 at line 12
; hides: ^ *line 1[0-3]
; fewer-steps
; run: -LV -m i386 -S
; lacks: lin 1[013]
; has: lin 12
; count: 1 fil
 mes 2,4,4
name
 rom 'loop.p\000'

 exp $main
 pro $main,4
 mes 3,-4,4,0,2
 fil name
 lin 10
 zrl -4
1
 lin 11
 inl -4
 lni
 lol -4
 loc 9
 blt *2
 loc 1
 trp
2
 lin 13
 lol -4
 loc 20
 blt *1
 lin 14
 lol -4
 cal $exit
 end
