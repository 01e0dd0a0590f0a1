; Growth answers to one budget. A part of a program gets little, and code that runs once gets none.
;
;     int factor, bias, limit;
;     int scale(int x) { x = x * factor + bias; return x > limit ? limit - x : x < -limit ? x + limit : x ^ bias; }
;     int often(int n) { int s = 0; while (n--) s += scale(n) - scale(s); return s; }
;     int main(void) { limit = 9; factor = 3; show(scale(1)); show(scale(2)); show(often(4)); show(often(5)); return 0; }
;
; run: -IL -m i386
; remark: often.*scale is larger than the program may still grow
; run: -IL -a -m i386
; remark: often.*call inlined: scale is called often
; no-remark: main.*call inlined: scale is called often
; run: -IL -a -S -m i386
; no-remark: is called often
; run: -IL -a -S -m i386 --for-time=often
; remark: often.*call inlined: scale is called often
 mes 2,4,4

 exp $scale
 pro $scale,0
 mes 3,0,4,0,7
 mes 14,1,4,1
 lol 0
 loe factor
 mli 4
 loe bias
 adi 4
 stl 0
 lol 0
 loe limit
 ble *4
 loe limit
 lol 0
 sbi 4
 bra *1
4
 loe limit
 ngi 4
 lol 0
 ble *7
 lol 0
 loe limit
 adi 4
 bra *1
7
 lol 0
 loe bias
 xor 4
1
 ret 4
 end 0

 exp $often
 pro $often,4
 mes 3,0,4,0,3
 mes 3,-4,4,0,5
 zrl -4
4
 lol 0
 dup 4
 dec 
 stl 0
 zeq *3
 lol 0
 cal $scale
 asp 4
 lfr 4
 lol -4
 cal $scale
 asp 4
 lfr 4
 sbi 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,0
 loc 9
 ste limit
 loc 3
 ste factor
 loc 1
 cal $scale
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $scale
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $often
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $often
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
 exa limit
limit
 bss 4,0,1
 exa bias
bias
 bss 4,0,1
 exa factor
factor
 bss 4,0,1
