; Variables, parameters, arrays and double results get fixed addresses. The frames of `left` and `right` are overlaid,
; and that of their caller lies above both: 6 bytes and 2; its array is apart.
; run: -RA -a -m i80
; remark: left: parameter made static
; remark: left: variable made static
; remark: outer: frame made static
; remark: right: result made static
; has: bss 8,
; in: left
; lacks: (lol|stl|inl|del|zrl)
; in: right
; has: ret 0
; in: outer
; has: pro \$outer,0
; lacks: (lal|lfr 4|asp 4)
; run: -RA -RA -a -m i80
; has: bss 8,
; run: -RA -IL -UD -CS -SR -LV -RA -a -m i80
; remark: variable made static
; run: -RA -a -m em22
; no-remark: made static

 mes 2,2,2
 inp $left
 pro $left,2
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

 inp $right
 pro $right,0
 mes 3,0,2,0,2
 lol 0
 loc 2
 loc 4
 cii
 ldc 70000
 adi 4
 ret 4
 end

 inp $outer
 pro $outer,10
 mes 3,-2,2,0,8
 zrl -2
1
 lol -2
 cal $left
 asp 2
 lfr 2
 lal -10
 lol -2
 loc 1
 sli 2
 ads 2
 sti 2
 lol -2
 cal $right
 asp 2
 lfr 4
 loc 4
 loc 2
 cuu
 cal $show
 asp 2
 inl -2
 lol -2
 loc 4
 blt *1
 lol -4
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 cal $outer
 loc 0
 ret 2
 end
