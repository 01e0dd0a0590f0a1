; One level of a recursion is inlined where a loop calls it, as most such calls end at once. Elsewhere it stays a call.
;
;     int same(char *a, char *b) { if (*a != *b) return 0; return !*a || !same(a + 1, b + 1) == 0; }
;     int often(char *text) { int n = 0; while (*text) n += same(text++, "ab"); return n; }
;     int once(char *text) { return same(text, "b"); }
;     int main(void) { show(often("abcab")); show(once("b")); return 0; }
;
; run: -IL -s900 -m i386
; remark: often.*call inlined: same is called often
; remark: once.*same is recursive
 mes 2,4,4

 exp $same
 pro $same,0
 mes 3,4,4,2,2
 mes 3,0,4,2,3
 mes 14,1,4,1
 lol 0
 loi 1
 loc 1
 loc 4
 cii 
 lol 4
 loi 1
 loc 1
 loc 4
 cii 
 beq *4
 loc 0
 bra *1
4
 lol 0
 loi 1
 zeq *8
 lol 4
 adp 1
 lol 0
 adp 1
 cal $same
 asp 8
 lfr 4
 zeq *7
8
 loc 1
 bra *1
7
 loc 0
1
 ret 4
 end 0

 exp $often
 pro $often,4
 mes 3,0,4,2,3
 mes 3,-4,4,0,4
 zrl -4
4
 lol 0
 loi 1
 zeq *3
 ina .1
 lae .1
 lol 0
 dup 4
 adp 1
 stl 0
 cal $same
 asp 8
 lfr 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4
.1
 rom 'ab\000'

 exp $once
 pro $once,0
 mes 3,0,4,2,1
 ina .2
 lae .2
 lol 0
 cal $same
 asp 8
 lfr 4
 ret 4
 end 0
.2
 rom 'b\000'

 exp $main
 pro $main,0
 ina .3
 lae .3
 cal $often
 asp 4
 lfr 4
 cal $show
 asp 4
 ina .4
 lae .4
 cal $once
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
.4
 rom 'b\000'
.3
 rom 'abcab\000'
