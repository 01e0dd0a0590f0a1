; An unrolled loop is right for every count, whichever exit it takes, and after a second run too.
;
;     short a[97];
;     int sum(short *p, short *end) { int s = 0; for (; p < end; p++) s += *p; return s; }
;     int find(int x) { int i; for (i = 0; i < 97; i++) if (a[i] == x) return i; return -1; }
;     int main(void) { int n; for (n = 0; n < 20; n++) { a[n] = n + 1; show(sum(a, a + n)); show(find(n - 3)); } return 0; }
;
; run: -SR -m powerpc -s900
; remark: sum.*loop unrolled
; remark: find.*loop unrolled
; run: -SR -SR -m m68020 -s900
; remark: sum.*loop unrolled
 mes 2,4,4

 exp $sum
 pro $sum,4
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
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
 lol -4
 adi 4
 stl -4
 lol 0
 adp 2
 stl 0
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $find
 pro $find,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 loc 97
 bge *4
 lae a
 lol -4
 loc 1
 sli 4
 ads 4
 loi 2
 loc 2
 loc 4
 cii
 lol 0
 beq *3
 inl -4
 bra *6
3
 lol -4
 ret 4
4
 loc -1
 ret 4
 end 4

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol -4
 loc 20
 bge *3
 lol -4
 inc
 loc 2
 loc 4
 cii
 lae a
 lol -4
 loc 1
 sli 4
 ads 4
 sti 2
 lae a
 lol -4
 loc 1
 sli 4
 ads 4
 lae a
 cal $sum
 asp 8
 lfr 4
 cal $show
 asp 4
 lol -4
 loc 3
 sbi 4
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
a
 bss 196,0,1
