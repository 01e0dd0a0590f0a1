; A loop may wait through a routine of <string.h>, which later phases write out. A barrier then keeps its loads in it.
;
;     int flag = 1, zero;
;     void by_copy(void) { int c; do memcpy(&c, &flag, sizeof c); while (!c); }
;     void by_comparison(void) { while (!memcmp(&flag, &zero, sizeof flag)); }
;     static int get(void) { int c; memcpy(&c, &flag, sizeof c); return c; }
;     void by_function(void) { while (!get()); }
;     static int first(void) { struct big c = status; return c.a[0]; }
;     void by_structure(void) { while (!first()); }
;     void counted(int n) { int c; while (n--) { memcpy(&c, &flag, sizeof c); show(c); } }
;
; run: -O4 -m i386
; in: by_copy
; has: nop
; lacks: cal
; in: by_comparison
; has: nop
; in: by_function
; has: nop
; in: counted
; lacks: nop
; run: -O0 -m i386
; in: first
; shows: volatile .*status
 mes 2,4,4
 exa flag
flag
 con 1
 exa status
status
 con 1,2,3,4
 exa zero
zero
 con 0

 exp $by_copy
 pro $by_copy,4
1
 loc 4
 lae flag
 lal -4
 cal $memcpy
 asp 12
 lol -4
 zeq *1
 ret 0
 end

 exp $by_comparison
 pro $by_comparison,0
1
 loc 4
 lae zero
 lae flag
 cal $memcmp
 asp 12
 lfr 4
 zeq *1
 ret 0
 end

 pro $get,4
 loc 4
 lae flag
 lal -4
 cal $memcpy
 asp 12
 lol -4
 ret 4
 end

 exp $by_function
 pro $by_function,0
1
 cal $get
 lfr 4
 zeq *1
 ret 0
 end

 pro $first,16
 lae status
 lal -16
 blm 16
 lol -16
 ret 4
 end

 exp $by_structure
 pro $by_structure,0
1
 cal $first
 lfr 4
 zeq *1
 ret 0
 end

 exp $counted
 pro $counted,4
 mes 3,0,4,0,3
1
 lol 0
 del 0
 zeq *2
 loc 4
 lae flag
 lal -4
 cal $memcpy
 asp 12
 lol -4
 cal $show
 asp 4
 bra *1
2
 ret 0
 end

 exp $main
 pro $main,0
 cal $by_copy
 cal $by_comparison
 cal $by_function
 cal $by_structure
 loc 2
 cal $counted
 asp 4
 loc 0
 ret 4
 end
