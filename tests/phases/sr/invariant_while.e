; The paper's while loop becomes a guarded do loop, and the quotient moves between guard and loop. One that only some
; iterations compute stays.
;
;     int always(int n, int a, int b) { int s = 0; while (n > 0) s += a / b ^ n--; return s; }
;     int sometimes(int n, int a, int b) { int s = 0; for (; n > 0; n--) if (n > 9) s += a / b ^ n; return s; }
;     int main(void) { show(always(30, 99, 4)); show(always(0, 1, 0)); show(sometimes(5, 1, 0)); return 0; }
;
; run: -SR -m i386
; remark: loop inverted
; remark: always.*expression hoisted
; no-remark: sometimes.*expression hoisted
; fewer-steps
 mes 2,4,4

 exp $always
 pro $always,4
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
4
 lol 0
 zle *3
 lol 0
 dup 4
 dec
 stl 0
 lol 4
 lol 8
 dvi 4
 xor 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $sometimes
 pro $sometimes,4
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol 0
 zle *3
 lol 0
 loc 9
 ble *4
 lol 4
 lol 8
 dvi 4
 lol 0
 xor 4
 lol -4
 adi 4
 stl -4
4
 del 0
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,0
 mes 3
 loc 4
 loc 99
 loc 30
 cal $always
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 1
 loc 0
 cal $always
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 1
 loc 5
 cal $sometimes
 asp 12
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
