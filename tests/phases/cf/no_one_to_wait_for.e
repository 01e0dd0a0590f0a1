; In a complete program with no handlers, nothing changes a variable unseen. A device still changes its registers.
;
;     struct uart { unsigned data, ready : 1; };
;     static struct uart *uart = (struct uart *)0x4000;
;     static int is_done = 1, steps;
;     static void run(void) { while (!is_done) steps += steps + 1; }
;     static void send(int c) { struct uart *u = uart; while (!u->ready); u->data = c; }
;     int main(int argc) { run(); if (argc == 12345) send('a'); return steps; }
;
; run: -O0 -m i386
; in: run
; hides: volatile
; in: send
; shows: volatile \[v[0-9]+\] =
; shows: volatile v[0-9]+ =
 mes 2,4,4
uart
 con 16384U4
is_done
 con 1

 pro $run,0
4
 loe is_done
 zne *1
 ina steps
 loe steps
 inc
 loe steps
 adi 4
 ste steps
 bra *4
1
 ret 0
 end 0

 pro $send,4
 mes 3,0,4,0,1
 mes 3,-4,4,2,3
 loe uart
 stl -4
4
 lol -4
 lof 4
 loc 1
 and 4
 zeq *4
 lol 0
 loc 4
 loc 4
 ciu
 sil -4
 ret 0
 end 4

 exp $main
 pro $main,0
 mes 3,0,4,0,1
 cal $run
 lol 0
 loc 12345
 bne *4
 loc 97
 cal $send
 asp 4
4
 loe steps
 ret 4
 end 0
steps
 bss 4,0,1
 mes 4,6,'test.c\000'
