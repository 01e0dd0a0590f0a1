; A search may be given a limit far beyond its array. An end pointer would wrap round, so the iterations are counted
; instead.
;
;     struct row { int key, rest[31]; } rows[8];
;     int find(int n, int key) { int i; for (i = 0; i < n; i++) if (rows[i].key == key) return 1; return 0; }
;     int main(void) { rows[5].key = 7; show(find(0x2000001, 7)); show(find(5, 7)); return 0; }
;
; run: -SR -m powerpc
; no-remark: test replaced
; remark: strength reduced
 mes 2,4,4

 exp $find
 pro $find,4
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 lol 0
 bge *3
 lae rows
 lol -4
 loc 7
 sli 4
 ads 4
 loi 4
 lol 4
 bne *4
 loc 1
 bra *1
4
 inl -4
 bra *6
3
 loc 0
1
 ret 4
 end 4

 exp $main
 pro $main,0
 mes 3
 loc 7
 ste rows+640
 loc 7
 loc 33554433
 cal $find
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 7
 loc 5
 cal $find
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
rows
 bss 1024,0,1
