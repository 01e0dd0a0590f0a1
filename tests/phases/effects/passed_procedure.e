; A routine that is passed a procedure may call it, also for a phase that does without the flow of pointers.
;
;     static int flag;
;     static void tick(void) { flag = 1; }
;     static int passed(void) { if (!flag) { strlen(tick); if (!flag) return 1; } return 2; }
;     static int plain(void) { if (!flag) { strlen("a"); if (!flag) return 1; } return 2; }
;     int main(int argc) { if (argc == 12345) { passed(); plain(); } return 0; }
;
; run: -BO -m i386
; in: passed
; count: 2 loe flag
; in: plain
; count: 1 loe flag
 mes 2,4,4
 mes 4,5,'test.c\000'
flag
 bss 4,0,1
text
 rom 'a\000'
 pro $tick,0
 loc 1
 ste flag
 ret 0
 end 0

 pro $passed,0
 loe flag
 zne *1
 lpi $tick
 cal $strlen
 asp 4
 loe flag
 zne *1
 loc 1
 ret 4
1
 loc 2
 ret 4
 end 0

 pro $plain,0
 loe flag
 zne *1
 lae text
 cal $strlen
 asp 4
 loe flag
 zne *1
 loc 1
 ret 4
1
 loc 2
 ret 4
 end 0

 exp $main
 pro $main,0
 lol 0
 loc 12345
 bne *1
 cal $passed
 cal $plain
1
 loc 0
 ret 4
 end 0
