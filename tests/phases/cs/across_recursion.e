; A value that is kept across a recursive call takes stack at each level. Where the stack is small it is computed again.
;
;     void walk(int n, int m) { if (n) { show(m * n); walk(n - 1, m); show(m * n); } }
;     int main(void) { walk(3, 100); return 0; }
;
; run: -CS -m i80
; in: walk
; count: 2 ml[iu] 2
; run: -CS -m i80 --stack=30000
; in: walk
; count: 1 ml[iu] 2
 mes 2,2,2

 exp $walk
 pro $walk,0
 mes 3,0,2,0,4
 mes 3,2,2,0,3
 lol 0
 zeq *1
 lol 2
 lol 0
 mli 2
 cal $show
 asp 2
 lol 2
 lol 0
 dec 
 cal $walk
 asp 4
 lol 2
 lol 0
 mli 2
 cal $show
 asp 2
1
 ret 0
 end 0

 exp $main
 pro $main,0
 loc 100
 loc 3
 cal $walk
 asp 4
 loc 0
 ret 2
 end 0
