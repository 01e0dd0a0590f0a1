; Under -S, the variables of code that runs once take the frame's one-byte slots, and those of a hot loop are static.
; run: -RA -S -a -m i80
; no-remark: cold: variable made static
; remark: hot: .* made static

 mes 2,2,2
 inp $hot
 pro $hot,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

 inp $warm
 pro $warm,2
 mes 3,0,2,0,4
 mes 3,-2,2,0,4
 zrl -2
1
 lol 0
 zle *2
 loc 4
 cal $hot
 asp 2
 lfr 2
 cal $show
 asp 2
 lol -2
 lol 0
 adi 2
 stl -2
 del 0
 bra *1
2
 lol -2
 ret 2
 end

 inp $cold
 pro $cold,2
 mes 3,-2,2,0,4
 loc 3
 cal $warm
 asp 2
 lfr 2
 stl -2
 lol -2
 cal $show
 lol -2
 cal $show
 lol -2
 cal $show
 asp 6
 ret 0
 end

 exp $main
 pro $main,0
 cal $cold
 loc 0
 ret 2
 end
