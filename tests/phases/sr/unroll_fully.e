; A short nest with constant counts leaves no loop, and an exit from the middle finds the counter right. Nothing is
; unrolled for size.
;
;     int m[3][3] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
;     int trace(void) { int i, j, s = 0; for (i = 0; i < 3; i++) for (j = 0; j < 3; j++) s += m[i][j] * j; return s; }
;     int find(int x) { int i; for (i = 0; i < 3; i++) if (m[1][i] == x) break; return i; }
;     int main(void) { int x; for (x = 0; x < 40; x++) { show(trace()); show(find(x)); } return 0; }
;
; run: -SR -UD -m i386 -s900
; remark: loop fully unrolled
; fewer-steps
; in: trace
; hides: if
; run: -SR -S -m i386
; no-remark: unrolled
 mes 2,4,4
m
 con 1
 con 2
 con 3
 con 4
 con 5
 con 6
 con 7
 con 8
 con 9

 exp $trace
 pro $trace,12
 mes 3,-12,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -12
 zrl -4
6
 lol -4
 loc 3
 bge *3
 zrl -8
10
 lol -8
 loc 3
 bge *4
 lae m
 lol -4
 loc 2
 slu 4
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
 ads 4
 lol -8
 loc 2
 sli 4
 ads 4
 loi 4
 lol -8
 mli 4
 lol -12
 adi 4
 stl -12
 inl -8
 bra *10
4
 inl -4
 bra *6
3
 lol -12
 ret 4
 end 12

 exp $find
 pro $find,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 loc 3
 bge *3
 lae m+12
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 lol 0
 beq *3
 inl -4
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 loc 40
 bge *3
 cal $trace
 lfr 4
 cal $show
 asp 4
 lol -4
 cal $find
 asp 4
 lfr 4
 cal $show
 asp 4
 inl -4
 bra *6
3
 loc 0
 ret 4
 end 4
