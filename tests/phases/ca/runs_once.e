; Code that runs once is made small whatever the level, and a loop in the same program is not.
;
;     static int once(int x) { if (x & 1) return x * 3; return x - 7; }
;     static int often(int x) { if (x & 1) return x * 3; return x - 7; }
;     int main(void) { int i; for (i = 0; i < 5; i++) show(often(i)); show(once(i)); return 0; }
;
; run: -O3 -m powerpc
; in: once
; count: 1 ret 4
; in: often
; count: 2 ret 4
; run: -O3 -m powerpc --for-time=once
; in: once
; count: 2 ret 4
; run: -O3 -m powerpc --for-size=often
; in: often
; count: 1 ret 4
 mes 2,4,4
 pro $once,0
 mes 3,0,4,0,3
 lol 0
 loc 1
 and 4
 zeq *4
 lol 0
 dup 4
 loc 0
 exg 4
 sbu 4
 exg 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 bra *1
4
 lol 0
 loc 7
 sbi 4
1
 ret 4
 end 0
 pro $often,0
 mes 3,0,4,0,3
 lol 0
 loc 1
 and 4
 zeq *4
 lol 0
 dup 4
 loc 0
 exg 4
 sbu 4
 exg 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 bra *1
4
 lol 0
 loc 7
 sbi 4
1
 ret 4
 end 0

 exp $main
 pro $main,4
 mes 3,-4,4,0,6
 zrl -4
6
 lol -4
 loc 5
 bge *3
 lol -4
 cal $often
 asp 4
 lfr 4
 cal $show
 asp 4
 inl -4
 bra *6
3
 lol -4
 cal $once
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 4
