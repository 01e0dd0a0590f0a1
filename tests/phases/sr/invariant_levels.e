; An invariant leaves all the loops that it can, and the row of an element leaves the inner one.
;
;     int grid[6][7];
;     int f(int n, int a, int b)
;     {
;         int i, j, k, s = 0;
;         for (i = 0; i < n; i++) for (j = 0; j < n; j++) { k = a * b; s += grid[i][j ^ 1] + k; }
;         return s;
;     }
;     int main(void) { grid[2][3] = 1000; show(f(6, 3, 4)); return 0; }
;
; run: -SR -m powerpc
; remark: assignment hoisted
; remark: expression hoisted
; fewer-steps
 mes 2,4,4

 exp $f
 pro $f,16
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-16,4,0,1
 mes 3,-12,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -16
 zrl -4
6
 lol -4
 lol 0
 bge *3
 zrl -8
10
 lol -8
 lol 0
 bge *4
 lol 4
 lol 8
 mli 4
 stl -12
 lae grid
 lol -4
 loc 2
 slu 4
 dup 4
 loc 0
 exg 4
 sbu 4
 exg 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 ads 4
 lol -8
 loc 1
 xor 4
 loc 2
 sli 4
 ads 4
 loi 4
 lol -12
 adi 4
 lol -16
 adi 4
 stl -16
 inl -8
 bra *10
4
 inl -4
 bra *6
3
 lol -16
 ret 4
 end 16

 exp $main
 pro $main,0
 mes 3
 loc 1000
 ste grid+68
 loc 4
 loc 3
 loc 6
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
grid
 bss 168,0,1
