; A loop that waits for memory which it does not change keeps its load, marked or not. One that ends by itself need not.
;
;     extern struct { unsigned ready : 1, code : 7; } status;
;     extern struct time { int hours, minutes, seconds; } clock;
;     extern int request, served, limit, table[];
;     void poll(void) { while (!status.ready); }
;     int poll_with_timeout(int tries) { while (!served && --tries); while (!status.ready && --tries); return tries; }
;     int poll_by_copy(void) { struct time t; do t = clock; while (!t.seconds); return t.hours; }
;     void serve(void) { while (served < 3) if (request) { request = 0; served++; } }
;     static int is_ready(void) { return status.ready; }
;     void poll_by_call(void) { while (!is_ready()); }
;     int count_bits(int n) { int s = 0; while (n--) s += status.code; return s; }
;     int sum(void) { int i, s = 0; for (i = 0; i < limit; i++) s += table[i] * request; return s; }
;     int *search(int *p) { while (*p != limit) p++; return p; }
;     int main(void) { return sum(); }
;
; run: -O0 -m i386
; in: poll
; shows: volatile .*status
; in: poll_with_timeout
; shows: volatile .*status
; in: poll_by_copy
; shows: volatile .*clock
; in: serve
; shows: volatile .*request
; in: is_ready
; shows: volatile .*status
; in: count_bits
; shows: volatile .*status
; in: sum
; hides: volatile
; in: search
; hides: volatile
 mes 2,4,4

 exp $poll
 pro $poll,0
4
 loe status
 loc 1
 and 4
 zeq *4
 ret 0
 end 0

 exp $poll_with_timeout
 pro $poll_with_timeout,0
 mes 3,0,4,0,7
4
 loe served
 zne *8
 del 0
 lol 0
 zne *4
8
 loe status
 loc 1
 and 4
 zne *7
 del 0
 lol 0
 zne *8
7
 lol 0
 ret 4
 end 0

 exp $poll_by_copy
 pro $poll_by_copy,12
5
 lae clock
 lal -12
 blm 12
 lol -4
 zeq *5
 lol -12
 ret 4
 end 12

 exp $serve
 pro $serve,0
4
 loe served
 loc 3
 bge *1
 loe request
 zeq *4
 zre request
 ine served
 bra *4
1
 ret 0
 end 0

 pro $is_ready,0
 loe status
 loc 1
 and 4
 ret 4
 end 0

 exp $poll_by_call
 pro $poll_by_call,0
4
 cal $is_ready
 lfr 4
 zeq *4
 ret 0
 end 0

 exp $count_bits
 pro $count_bits,4
 mes 3,0,4,0,2
 mes 3,-4,4,0,4
 zrl -4
4
 lol 0
 dup 4
 dec
 stl 0
 zeq *3
 loe status
 loc 1
 sri 4
 loc 127
 and 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $sum
 pro $sum,8
 mes 3,-8,4,0,4
 mes 3,-4,4,0,5
 zrl -8
 zrl -4
6
 lol -4
 loe limit
 bge *3
 lae table
 lol -4
 loc 2
 sli 4
 ads 4
 loi 4
 loe request
 mli 4
 lol -8
 adi 4
 stl -8
 inl -4
 bra *6
3
 lol -8
 ret 4
 end 8

 exp $search
 pro $search,0
 mes 3,0,4,2,4
4
 lil 0
 loe limit
 beq *3
 lol 0
 adp 4
 stl 0
 bra *4
3
 lol 0
 ret 4
 end 0

 exp $main
 pro $main,0
 cal $sum
 lfr 4
 ret 4
 end 0
 mes 4,13,'test.c\000'
