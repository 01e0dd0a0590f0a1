; Where data nearly fills a 16-bit address space, the code does not grow unless -s says that it may.
;
;     int factor, bias, limit;
;     char first[27000], second[27000];
;     int scale(int x) { x = x * factor + bias; return x > limit ? limit - x : x < -limit ? x + limit : x ^ bias; }
;     int main(void) { int n = 9; limit = 9; factor = 3; while (n--) show(scale(first[n]) - scale(second[n]) + scale(n)); return 0; }
;
; run: -IL -a -m i86
; remark: it nearly fills the address space
; no-remark: is called often
; run: -IL -a -m i86 -s100
; remark: call inlined: scale is called often
 mes 2,2,2

 exp $scale
 pro $scale,0
 mes 3,0,2,0,7
 mes 14,1,2,1
 lol 0
 loe factor
 mli 2
 loe bias
 adi 2
 stl 0
 lol 0
 loe limit
 ble *4
 loe limit
 lol 0
 sbi 2
 bra *1
4
 loe limit
 ngi 2
 lol 0
 ble *7
 lol 0
 loe limit
 adi 2
 bra *1
7
 lol 0
 loe bias
 xor 2
1
 ret 2
 end 0

 exp $main
 pro $main,2
 mes 3,-2,2,0,6
 loc 9
 stl -2
 loc 9
 ste limit
 loc 3
 ste factor
4
 lol -2
 dup 2
 dec 
 stl -2
 zeq *3
 lae first
 lol -2
 ads 2
 loi 1
 loc 1
 loc 2
 cii 
 cal $scale
 asp 2
 lfr 2
 lae second
 lol -2
 ads 2
 loi 1
 loc 1
 loc 2
 cii 
 cal $scale
 asp 2
 lfr 2
 sbi 2
 lol -2
 cal $scale
 asp 2
 lfr 2
 adi 2
 cal $show
 asp 2
 bra *4
3
 loc 0
 ret 2
 end 2
 exa second
second
 bss 27000,0,1
 exa first
first
 bss 27000,0,1
 exa limit
limit
 bss 2,0,1
 exa bias
bias
 bss 2,0,1
 exa factor
factor
 bss 2,0,1
