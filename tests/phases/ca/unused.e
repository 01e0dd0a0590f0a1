; Internal procedures and data that nothing leads to go at every level. External ones stay, unless -a is given.
;
;     static int unused_table[20] = {1, 2, 3};
;     static int unused(int i) { return i ? unused(i - 1) : unused_table[i]; }
;     static int used(int i) { return i + 1; }
;     int external(int i) { return i - 1; }
;     int main(void) { show(used(1)); return 0; }
;
; run: -O2 -m i386
; lacks: pro .unused|unused_table
; has: pro .external
; has: pro .used
; run: -O2 -a -m i386
; lacks: pro .external
 mes 2,4,4
unused_table
 con 1
 con 2
 con 3
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 pro $unused,0
 mes 3,0,4,0,3
 mes 14,1,4,1
 lol 0
 zeq *4
 lol 0
 dec 
 cal $unused
 asp 4
 lfr 4
 bra *1
4
 lae unused_table
 lol 0
 loc 2
 sli 4
 ads 4
 loi 4
1
 ret 4
 end 0
 pro $used,0
 mes 3,0,4,0,1
 lol 0
 inc 
 ret 4
 end 0

 exp $external
 pro $external,0
 mes 3,0,4,0,1
 lol 0
 dec 
 ret 4
 end 0

 exp $main
 pro $main,0
 loc 1
 cal $used
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
