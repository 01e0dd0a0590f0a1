; A family tree of the operand dependence graph: only the leaf is kept, and the variables between are pruned.
;
;     unsigned f(unsigned n, unsigned top, unsigned width, unsigned depth)
;     {
;         unsigned i, row, start, offset, sum = 0;
;         for (i = 0; i < n; i++) { row = i + top; start = row * width; offset = (start + 3) * depth; sum ^= offset; }
;         return sum;
;     }
;     int main(void) { show(f(41, 9, 321, 3)); show(f(0, 1, 1, 1)); return 0; }
;
; run: -SR -m powerpc
; remark: strength reduced
; fewer-steps
 mes 2,4,4

 exp $f
 pro $f,20
 mes 3,12,4,0,1
 mes 3,8,4,0,1
 mes 3,4,4,0,1
 mes 3,0,4,0,1
 mes 3,-20,4,0,1
 mes 3,-16,4,0,1
 mes 3,-12,4,0,1
 mes 3,-8,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -20
 zrl -4
6
 lol -4
 lol 0
 cmu 4
 zge *3
 lol -4
 lol 4
 adu 4
 stl -8
 lol -8
 lol 8
 mlu 4
 stl -12
 lol -12
 loc 3
 adu 4
 lol 12
 mlu 4
 stl -16
 lol -16
 lol -20
 xor 4
 stl -20
 loc 1
 lol -4
 adu 4
 stl -4
 bra *6
3
 lol -20
 ret 4
 end 20

 exp $main
 pro $main,0
 mes 3
 loc 3
 loc 321
 loc 9
 loc 41
 cal $f
 asp 16
 lfr 4
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc 1
 loc 1
 loc 1
 loc 0
 cal $f
 asp 16
 lfr 4
 loc 4
 loc 4
 cui
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
