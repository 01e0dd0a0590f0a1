; Volatile operands wait on the stack, and a load that came without a mark gets none.
;
;     volatile long m[2];
;     volatile int n;
;     int are_equal(void) { if (m[0] == m[1]) return 3; return 4; }
;     void lower(void) { n -= 3; }
;     int main(void) { lower(); return are_equal() + n; }
;
; run: -Os -m i86
; in: are_equal
; lacks: sdl
; count: 2 nop
; in: lower
; count: 1 nop
 mes 2,2,2

 exp $are_equal
 pro $are_equal,0
 lde m
 nop
 lde m+4
 nop
 cms 4
 zne *4
 loc 3
 bra *1
4
 loc 4
1
 ret 2
 end 0

 exp $lower
 pro $lower,0
 loe n
 loc 3
 sbi 2
 ste n
 nop
 ret 0
 end 0

 exp $main
 pro $main,0
 cal $lower
 cal $are_equal
 lfr 2
 loe n
 nop
 adi 2
 ret 2
 end 0
 exa n
n
 bss 2,0,1
 exa m
m
 bss 8,0,1
 mes 4,5,'test.c\000'
