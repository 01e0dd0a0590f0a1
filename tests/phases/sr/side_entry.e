; A cycle that is entered from the side is no loop, and a loop around one is left as it is.
;
;     int f(int n, int a, int b)
;     {
;         int i = 0, s = 0;
;         do {
;             if (n & 1) goto middle;
;         top: s += a * b;
;         middle: s += ++i * 100;
;             if (i % 3) goto top;
;         } while (i < n);
;         return s;
;     }
;     int main(void) { show(f(7, 2, 3)); show(f(8, 2, 3)); return 0; }
;
; run: -SR -m powerpc
; no-remark: hoisted|strength reduced|unrolled
 mes 2,4,4

 exp $f
 pro $f,8
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
 zrl -8
5
 lol 0
 loc 1
 and 4
 zne *9
10
 lol 4
 lol 8
 mli 4
 lol -8
 adi 4
 stl -8
9
 inl -4
 lol -4
 loc 2
 slu 4
 dup 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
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
 lol -8
 adi 4
 stl -8
 lol -4
 loc 3
 rmi 4
 zne *10
 lol -4
 lol 0
 blt *5
 lol -8
 ret 4
 end 8

 exp $main
 pro $main,0
 mes 3
 loc 3
 loc 2
 loc 7
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 3
 loc 2
 loc 8
 cal $f
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
