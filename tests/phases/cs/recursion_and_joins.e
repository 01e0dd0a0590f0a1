; Each value that is kept across a recursive call takes stack at each level, also one that is reused after a join or
; hoisted ahead of a fork. The unused local leaves room for one word in the level, and so one of two products is kept.
;
;     void join(int n, int m) { int unused; if (n) {
;         if (m & 1) show(m * n + m * m); else m++, show(m * n - m * m);
;         join(n - 1, m); show(m * n); show(m * m); } }
;     void fork(int n, int m) { int unused; if (n) {
;         if (m & 1) { fork(n - 1, m); show(m * n); show(m * m); } else { fork(n - 1, 1); show(m * m); show(m * n); } } }
;
; run: -CS -S -m i80
; in: fork
; count: 3 ml[iu] 2
; run: -CS -S -m i80 --stack=30000
; in: fork
; count: 2 ml[iu] 2
; run: -CS -m i80
; in: join
; count: 5 ml[iu] 2
; run: -CS -m i80 --stack=30000
; in: join
; count: 4 ml[iu] 2
 mes 2,2,2

 exp $join
 pro $join,2
 mes 3,0,2,0,4
 mes 3,2,2,0,3
 lol 0
 zeq *1
 lol 2
 loc 1
 and 2
 zeq *2
 lol 2
 lol 0
 mli 2
 lol 2
 lol 2
 mli 2
 adi 2
 cal $show
 asp 2
 bra *3
2
 inl 2
 lol 2
 lol 0
 mli 2
 lol 2
 lol 2
 mli 2
 sbi 2
 cal $show
 asp 2
3
 lol 2
 lol 0
 dec
 cal $join
 asp 4
 lol 2
 lol 0
 mli 2
 cal $show
 asp 2
 lol 2
 lol 2
 mli 2
 cal $show
 asp 2
1
 ret 0
 end 2

 exp $fork
 pro $fork,2
 mes 3,0,2,0,4
 mes 3,2,2,0,3
 lol 0
 zeq *1
 lol 2
 loc 1
 and 2
 zeq *2
 lol 2
 lol 0
 dec
 cal $fork
 asp 4
 lol 2
 lol 0
 mli 2
 cal $show
 asp 2
 lol 2
 lol 2
 mli 2
 cal $show
 asp 2
 bra *1
2
 loc 1
 lol 0
 dec
 cal $fork
 asp 4
 lol 2
 lol 2
 mli 2
 cal $show
 asp 2
 lol 2
 lol 0
 mli 2
 cal $show
 asp 2
1
 ret 0
 end 2

 exp $main
 pro $main,0
 loc 11
 loc 3
 cal $join
 asp 4
 loc 10
 loc 3
 cal $fork
 asp 4
 loc 0
 ret 2
 end 0
