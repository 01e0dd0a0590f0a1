; Pascal's `for i := from to limit` keeps its counter on the stack, and tests before it steps. It stops at the greatest
; integer too.
; run: -SR -m powerpc
; remark: steps raised above test
; remark: strength reduced
 mes 2,4,4
 exp $f
 pro $f,8
 mes 3,-4,4,1,1
 mes 3,-8,4,0,1
 mes 3
 lol 0
 dup 4
 lol 4
 dup 4
 stl -8
 bgt *2
1
 stl -4
 lol -4
 loc 1001
 mlu 4
 cal $show
 asp 4
 lol -4
 dup 4
 lol -8
 beq *2
 inc
 bra *1
2
 cal $show
 asp 4
 ret 0
 end 8

 exp $main
 pro $main,0
 loc 5
 loc 1
 cal $f
 loc 0
 loc 1
 cal $f
 loc 2147483647
 loc 2147483645
 cal $f
 asp 24
 loc 0
 ret 4
 end 0
