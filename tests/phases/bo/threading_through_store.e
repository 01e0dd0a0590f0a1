; A store decides a later test of its place, but not if another store may come between.
;
;     int flag;
;     int plain(int x) { if (x > 3) flag = 1; else flag = 0; if (flag) return 7; return x; }
;     int aliased(int x, int *p) { if (x > 3) { flag = 1; *p = 0; } else { flag = 0; *p = 1; } if (flag) return 7; return x; }
;     int main(void) { show(plain(2)); show(plain(5)); show(aliased(2, &flag)); show(aliased(5, &flag)); return 0; }
;
; run: -BO -m i386 -s900
; remark: plain.*jump threaded
; no-remark: aliased.*jump threaded
 mes 2,4,4

 exp $plain
 pro $plain,0
 mes 3,0,4,0,2
 mes 3
 mes 14,1,4,1
 lol 0
 loc 3
 ble *4
 loc 1
 ste flag
 bra *5
4
 zre flag
5
 loe flag
 zeq *7
 loc 7
 bra *1
7
 lol 0
1
 ret 4
 end 0

 exp $aliased
 pro $aliased,0
 mes 3,4,4,2,2
 mes 3,0,4,0,2
 mes 3
 mes 14,1,4,1
 lol 0
 loc 3
 ble *4
 loc 1
 ste flag
 loc 0
 sil 4
 bra *5
4
 zre flag
 loc 1
 sil 4
5
 loe flag
 zeq *7
 loc 7
 bra *1
7
 lol 0
1
 ret 4
 end 0

 exp $main
 pro $main,0
 mes 3
 loc 2
 cal $plain
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $plain
 asp 4
 lfr 4
 cal $show
 asp 4
 lae flag
 loc 2
 cal $aliased
 asp 8
 lfr 4
 cal $show
 asp 4
 lae flag
 loc 5
 cal $aliased
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
 exa flag
flag
 bss 4,0,1
