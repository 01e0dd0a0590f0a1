; An argument that is the same at every call goes into the callee. An unread one goes too, and so does an unused
; result. A procedure whose address is taken keeps them all.
;
; run: -IL -s0 -m i386
; remark: plain: constant argument passed
; remark: plain: unused parameters removed
; remark: plain: unused result removed
; no-remark: listed: (constant|unused)
; in: plain
; has: loc 77
; lacks: ret 4
 mes 2,4,4
 exa table
table
 con $listed

 inp $plain
 pro $plain,0
 mes 3,0,4,0,1
 mes 3,8,4,0,1
 lol 8
 cal $show
 asp 4
 lol 8
 loc 3
 mli 4
 cal $show
 asp 4
 lol 8
 loc 5
 adi 4
 cal $show
 asp 4
 lol 8
 loc 7
 xor 4
 cal $show
 asp 4
 lol 8
 loc 9
 and 4
 cal $show
 asp 4
 lol 0
 cal $show
 asp 4
 loc 1
 ret 4
 end

 inp $listed
 pro $listed,0
 mes 3,0,4,0,1
 mes 3,4,4,0,1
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
 lol 4
 cal $show
 asp 4
 loc 1
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 loc 11
 loc 77
 cal $plain
 asp 12
 loc 2
 loc 12
 loc 77
 cal $plain
 asp 12
 loc 3
 loc 13
 loc 77
 cal $plain
 asp 12
 loc 1
 loc 77
 cal $listed
 asp 8
 loc 2
 loc 78
 loe table
 cai
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
