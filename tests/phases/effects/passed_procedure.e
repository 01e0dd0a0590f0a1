; A routine that is passed a procedure may call it, also for a phase that does without the flow of pointers. So that
; call stays, though its result is not used.
;
;     static int ticks;
;     static void tick(void) { ticks++; }
;     int main(int argc) { int n; if (argc == 12345) { n = strlen(tick); n = strchr(&ticks, 0); } return 0; }
;
; run: -UD -m i386
; in: main
; count: 1 cal .strlen
; has: lpi .tick
; lacks: cal .strchr
 mes 2,4,4
 mes 4,3,'test.c\000'
ticks
 bss 4,0,1
 pro $tick,0
 ine ticks
 ret 0
 end 0

 exp $main
 pro $main,4
 mes 3,-4,4,0,2
 lol 0
 loc 12345
 bne *1
 lpi $tick
 cal $strlen
 asp 4
 lfr 4
 stl -4
 loc 0
 lae ticks
 cal $strchr
 asp 8
 lfr 4
 stl -4
1
 loc 0
 ret 4
 end 4
