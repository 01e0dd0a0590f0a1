; Nothing is hoisted over a recursive call where the stack is small: it would be kept once for each level.
;
;     void walk(int n, int m) { int i; for (i = 0; i < n; i++) { show(m * n); walk(n - 1, m); } }
;     int main(void) { walk(3, 100); return 0; }
;
; run: -BO -SR -m i80 -s900
; no-remark: expression hoisted
; run: -BO -SR -m i80 -s900 --stack=30000
; remark: walk.*expression hoisted
 mes 2,2,2

 exp $walk
 pro $walk,2
 mes 3,0,2,0,3
 mes 3,2,2,0,2
 mes 3,-2,2,0,4
 zrl -2
6
 lol -2
 lol 0
 bge *1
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
 inl -2
 bra *6
1
 ret 0
 end 2

 exp $main
 pro $main,0
 loc 100
 loc 3
 cal $walk
 asp 4
 loc 0
 ret 2
 end 0
