; Nothing follows a call of exit, or of a procedure that always ends in one. One that only may is no dead end.
;
;     void die(int n) { show(n); exit(n); }
;     void doubt(int n) { if (n) exit(n); }
;     void after_doubt(int n) { doubt(n); show(77); }
;     int main(void) { after_doubt(0); die(3); show(99); return 0; }
;
; run: -O0 -m i386
; remark: die.*dead end cut
; remark: main.*dead end cut
; no-remark: after_doubt.*dead end cut
; lacks: loc 99
; has: loc 77
 mes 2,4,4

 exp $die
 pro $die,0
 mes 3,0,4,0,2
 lol 0
 cal $show
 asp 4
 lol 0
 cal $exit
 asp 4
 ret 0
 end 0

 exp $doubt
 pro $doubt,0
 mes 3,0,4,0,2
 lol 0
 zeq *1
 lol 0
 cal $exit
 asp 4
1
 ret 0
 end 0

 exp $after_doubt
 pro $after_doubt,0
 mes 3,0,4,0,1
 lol 0
 cal $doubt
 asp 4
 loc 77
 cal $show
 asp 4
 ret 0
 end 0

 exp $main
 pro $main,0
 loc 0
 cal $after_doubt
 asp 4
 loc 3
 cal $die
 asp 4
 loc 99
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
