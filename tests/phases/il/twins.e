; Procedures that are alike become one, unless their addresses may be compared.
;
; run: -IL -S -m i386
; remark: second: procedure merged: with first
; lacks: second
; has: pro .named
; has: pro .other
 mes 2,4,4
 inp $first
 pro $first,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 lol 0
 loc 9
 and 4
 cal $show
 asp 4
 ret 0
 end

 inp $second
 pro $second,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 lol 0
 loc 9
 and 4
 cal $show
 asp 4
 ret 0
 end

 inp $named
 pro $named,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 lol 0
 loc 9
 and 4
 cal $show
 asp 4
 ret 0
 end

 inp $other
 pro $other,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 lol 0
 loc 8
 and 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $first
 asp 4
 loc 2
 cal $first
 asp 4
 loc 3
 cal $first
 asp 4
 loc 1
 cal $second
 asp 4
 loc 2
 cal $second
 asp 4
 loc 3
 cal $second
 asp 4
 loc 1
 cal $named
 asp 4
 loc 2
 cal $named
 asp 4
 loc 3
 cal $named
 asp 4
 loc 1
 cal $other
 asp 4
 loc 2
 cal $other
 asp 4
 loc 3
 cal $other
 asp 4
 lpi $named
 lpi $first
 cmp
 teq
 cal $show
 asp 4
 loc 0
 ret 4
 end
