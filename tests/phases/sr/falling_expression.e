; The report's second example: (6 - i) * 5, used twice while i falls by 3, is one variable that rises by 15.
;
;     void f(int i, int x) { while (i > 1) { show((6 - i) * 5 + (x ^ i)); show((6 - i) * 5 ^ x); i -= 3; } }
;     int main(void) { f(20, 1); f(1, 2); return 0; }
;
; run: -SR -m powerpc
; remark: strength reduced
; in: f
; shows: \+u 15
; hides: \*u? -?5\)
 mes 2,4,4

 exp $f
 pro $f,0
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 loc 1
 ble *1
 loc 6
 lol 0
 sbi 4
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol 4
 lol 0
 xor 4
 adi 4
 cal $show
 asp 4
 loc 6
 lol 0
 sbi 4
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol 4
 xor 4
 cal $show
 asp 4
 lol 0
 loc 3
 sbi 4
 stl 0
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,0
 mes 3
 loc 1
 loc 20
 cal $f
 asp 8
 loc 2
 loc 1
 cal $f
 asp 8
 loc 0
 ret 4
 end 0
