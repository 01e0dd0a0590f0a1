; A variable that trails a counter is a sequence if it starts in step with it, and not otherwise.
;
;     int in_step(int i, int n) { int s = 0, t = i - 1; for (; i < n; i++) { s ^= t * 37; t = i; } return s; }
;     int out_of_step(int i, int n) { int s = 0, t = n; for (; i < n; i++) { s ^= t * 37; t = i; } return s; }
;     int main(void) { show(in_step(3, 20)); show(out_of_step(3, 20)); return 0; }
;
; run: -UD -SR -m powerpc -s0
; remark: in_step.*strength reduced
; no-remark: out_of_step.*strength reduced
 mes 2,4,4

 exp $in_step
 pro $in_step,8
 mes 3,4,4,0,1
 mes 3,0,4,0,5
 mes 3,-8,4,0,3
 mes 3,-4,4,0,4
 mes 3
 zrl -4
 lol 0
 dec 
 stl -8
6
 lol 0
 lol 4
 bge *3
 lol -8
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol -4
 xor 4
 stl -4
 lol 0
 stl -8
 inl 0
 bra *6
3
 lol -4
 ret 4
 end 8

 exp $out_of_step
 pro $out_of_step,8
 mes 3,4,4,0,2
 mes 3,0,4,0,4
 mes 3,-8,4,0,3
 mes 3,-4,4,0,4
 mes 3
 zrl -4
 lol 4
 stl -8
6
 lol 0
 lol 4
 bge *3
 lol -8
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 loc 3
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 lol -4
 xor 4
 stl -4
 lol 0
 stl -8
 inl 0
 bra *6
3
 lol -4
 ret 4
 end 8

 exp $main
 pro $main,0
 mes 3
 loc 20
 loc 3
 cal $in_step
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 20
 loc 3
 cal $out_of_step
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
