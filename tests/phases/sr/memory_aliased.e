; Two pointers that may be the same, and a byte that wraps, give what they gave in memory.
;
;     unsigned char low, high;
;     void pair(int n, int *p, int *q) { while (n-- > 0) { *p += *q; *p ^= n; if (n == 3) *q += *p; } }
;     void bytes(int n) { while (n-- > 0) { low += 100; high = low + high; } }
;     int main(void)
;     {
;         int a = 1, b = 2;
;         pair(6, &a, &b); pair(6, &a, &a); bytes(9); show(a); show(b); show(low); show(high);
;         return 0;
;     }
;
; run: -SR -m powerpc
; remark: bytes.*memory kept in a variable
; run: -SR -m m68020
 mes 2,4,4

 exp $pair
 pro $pair,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 lil 8
 lil 4
 adi 4
 sil 4
 lol 0
 lil 4
 xor 4
 sil 4
 lol 0
 loc 3
 bne *4
 lil 4
 lil 8
 adi 4
 sil 8
 bra *4
1
 ret 0
 end 0

 exp $bytes
 pro $bytes,0
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 loc 100
 lae low
 loi 1
 adi 4
 loc 4
 loc 4
 ciu
 lae low
 sti 1
 lae low
 loi 1
 lae high
 loi 1
 adi 4
 loc 4
 loc 4
 ciu
 lae high
 sti 1
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,8
 mes 3
 loc 1
 stl -4
 loc 2
 stl -8
 lal -8
 lal -4
 loc 6
 cal $pair
 asp 12
 lal -4
 lal -4
 loc 6
 cal $pair
 asp 12
 loc 9
 cal $bytes
 asp 4
 lol -4
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 lae low
 loi 1
 cal $show
 asp 4
 lae high
 loi 1
 cal $show
 asp 4
 loc 0
 ret 4
 end 8
high
 bss 4,0,1
low
 bss 4,0,1
