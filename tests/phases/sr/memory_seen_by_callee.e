; A callee that only reads a global finds it up to date.
;
;     static int count, seen;
;     static void peek(void) { seen = count; }
;     static void f(int n) { while (n-- > 0) { count += n; count ^= 5; if (n == 4) peek(); } }
;     int main(void) { f(9); show(seen); return 0; }
;
; run: -SR -m powerpc
; remark: memory kept in a variable.*stores deferred
 mes 2,4,4
 pro $peek,0
 mes 3
 ina count
 loe count
 ina seen
 ste seen
 ret 0
 end 0
 pro $f,0
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 lol 0
 loe count
 adi 4
 ste count
 loc 5
 loe count
 xor 4
 ste count
 lol 0
 loc 4
 bne *4
 cal $peek
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,0
 mes 3
 loc 9
 cal $f
 asp 4
 loe seen
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
seen
 bss 4,0,1
count
 bss 4,0,1
