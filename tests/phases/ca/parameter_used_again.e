; The loop that tail recursion becomes counts in a copy of the parameter, for this caller passes the same word twice.
;
; run: -IL -m em22
; remark: tail call made a jump
 mes 2,2,2
 exp $down
 pro $down,0
 mes 3,0,2,0,1
 lol 0
 zeq *1
 lol 0
 cal $show
 asp 2
 lol 0
 loc 1
 sbu 2
 cal $down
 asp 2
1
 ret 0
 end

 exp $main
 pro $main,0
 mes 11
 loc 2
 cal $down
 cal $down
 asp 2
 loc 0
 ret 2
 end
