; The remainder and quotient of a rising counter are counted, unless it may be negative or wrap round.
;
;     int grid(int n) { int i, s = 0; for (i = 7; i < n; i++) s += i % 10 ^ i / 10; return s; }
;     int stepped(unsigned n) { unsigned i, s = 0; n &= 32767; for (i = 2; i < n; i += 3) s += i % 7 * (i / 7); return s; }
;     int negative(int n) { int i, s = 0; for (i = -15; i < n; i++) s += i % 10; return s; }
;     int wrapping(unsigned n) { unsigned i, s = 0; for (i = 65520; i != n; i++) s += i % 10; return s; }
;     int main(void) { show(grid(45)); show(grid(0)); show(stepped(90)); show(negative(9)); show(wrapping(9)); return 0; }
;
; run: -UD -CS -SR -m i80 -s900
; remark: grid.*division replaced by counting
; remark: stepped.*division replaced by counting
; no-remark: negative.*division replaced by counting
; no-remark: wrapping.*division replaced by counting
; no-remark: remainder taken from quotient
 mes 2,2,2

 exp $grid
 pro $grid,4
 mes 3,0,2,0,1
 mes 3,-4,2,0,4
 mes 3,-2,2,0,6
 mes 3
 mes 9,2
 zrl -4
 loc 7
 stl -2
6
 lol -2
 lol 0
 bge *3
 lol -2
 loc 10
 rmi 2
 lol -2
 loc 10
 dvi 2
 xor 2
 lol -4
 adi 2
 stl -4
 inl -2
 bra *6
3
 lol -4
 ret 2
 end 4

 exp $stepped
 pro $stepped,4
 mes 3,0,2,0,3
 mes 3,-4,2,0,4
 mes 3,-2,2,0,6
 mes 3
 mes 9,2
 zrl -4
 loc 32767
 lol 0
 and 2
 stl 0
 loc 2
 stl -2
6
 lol -2
 lol 0
 cmu 2
 zge *3
 lol -2
 loc 7
 rmu 2
 lol -2
 loc 7
 dvu 2
 mlu 2
 lol -4
 adu 2
 stl -4
 loc 3
 lol -2
 adu 2
 stl -2
 bra *6
3
 lol -4
 loc 2
 loc 2
 cui 
 ret 2
 end 4

 exp $negative
 pro $negative,4
 mes 3,0,2,0,1
 mes 3,-4,2,0,4
 mes 3,-2,2,0,5
 mes 3
 mes 9,2
 zrl -4
 loc -15
 stl -2
6
 lol -2
 lol 0
 bge *3
 lol -2
 loc 10
 rmi 2
 lol -4
 adi 2
 stl -4
 inl -2
 bra *6
3
 lol -4
 ret 2
 end 4

 exp $wrapping
 pro $wrapping,4
 mes 3,0,2,0,1
 mes 3,-4,2,0,4
 mes 3,-2,2,0,5
 mes 3
 mes 9,2
 zrl -4
 loc 65520
 stl -2
6
 lol -2
 lol 0
 beq *3
 lol -2
 loc 10
 rmu 2
 lol -4
 adu 2
 stl -4
 loc 1
 lol -2
 adu 2
 stl -2
 bra *6
3
 lol -4
 loc 2
 loc 2
 cui 
 ret 2
 end 4

 exp $main
 pro $main,0
 mes 3
 mes 9,0
 loc 45
 cal $grid
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 cal $grid
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 90
 cal $stepped
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 9
 cal $negative
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 9
 cal $wrapping
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end 0
 mes 4,6,'/tmp/ack.ack-6673c7dc.i\000'
