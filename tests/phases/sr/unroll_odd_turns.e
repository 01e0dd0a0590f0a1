; An unrolled loop is right for every count, whichever exit it takes, and a second run leaves it alone.
;
;     short a[20] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};
;     int find(short *p, short *end, int x) { for (; p < end; p++) if (*p == x) break; return p - a; }
;     int main(void) { int n; for (n = 0; n <= 20; n++) { show(find(a, a + n, 14)); show(find(a, a + 20, n)); } return 0; }
;
; run: -SR -m powerpc
; remark: loop unrolled
; run: -SR -m m68020
; remark: loop unrolled
; run: -SR -SR -m i386
; remark: loop unrolled
 mes 2,4,4
a
 con 1I2
 con 2I2
 con 3I2
 con 4I2
 con 5I2
 con 6I2
 con 7I2
 con 8I2
 con 9I2
 con 10I2
 con 11I2
 con 12I2
 con 13I2
 con 14I2
 con 15I2
 con 16I2
 con 17I2
 con 18I2
 con 19I2
 con 20I2

 exp $find
 pro $find,0
 mes 3,8,4,0,1
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
6
 lol 0
 lol 4
 cmp
 zge *3
 lol 0
 loi 2
 loc 2
 loc 4
 cii
 lol 8
 beq *3
 lol 0
 adp 2
 stl 0
 bra *6
3
 lol 0
 lae a
 sbs 4
 loc 2
 dvi 4
 ret 4
 end 0

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 loc 20
 bgt *3
 loc 14
 lae a
 lol -4
 loc 1
 sli 4
 ads 4
 lae a
 cal $find
 asp 12
 lfr 4
 cal $show
 asp 4
 lol -4
 lae a+40
 lae a
 cal $find
 asp 12
 lfr 4
 cal $show
 asp 4
 inl -4
 bra *6
3
 loc 0
 ret 4
 end 4
