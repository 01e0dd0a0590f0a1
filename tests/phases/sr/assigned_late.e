; An invariant assignment stays in the loop if the old value can be read before it, or after a loop that skips it.
;
;     int f(int n, int a)
;     {
;         int early = 1, skipped = 2, s = 0;
;         while (n-- > 0) { s += early; early = a * 7; if (n == 5) skipped = a * 9; }
;         return s + skipped;
;     }
;     int main(void) { show(f(3, 10)); show(f(8, 10)); return 0; }
;
; run: -SR -m powerpc
; no-remark: assignment hoisted
 mes 2,4,4

 exp $f
 pro $f,12
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-12,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 loc 1
 stl -4
 loc 2
 stl -8
 zrl -12
4
 lol 0
 dup 4
 dec
 stl 0
 zle *3
 lol -4
 lol -12
 adi 4
 stl -12
 lol 4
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
 stl -4
 lol 0
 loc 5
 bne *4
 lol 4
 dup 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 stl -8
 bra *4
3
 lol -12
 lol -8
 adi 4
 ret 4
 end 12

 exp $main
 pro $main,0
 mes 3
 loc 10
 loc 3
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 10
 loc 8
 cal $f
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
