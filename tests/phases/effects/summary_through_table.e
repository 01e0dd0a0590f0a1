; A call touches only what its callees may, also through a table of procedures. A store through a pointer that it has
; loaded may be to any field of what has escaped.
;
;     struct cell { int key, count; };
;     static struct cell one = {70}, *current = &one;
;     static int total = 700, calls;
;     static void count(void) { current->count++; }
;     static void rekey(void) { current->key++; }
;     static void tally(void) { calls++; }
;     static void (*actions[])(void) = {count, tally};
;     static int other_field(struct cell *p) { int n = p->key / 7; count(); return n + p->key / 7; }
;     static int touched(struct cell *p) { int n = p->key / 71; rekey(); return n + p->key / 71; }
;     static int dispatched(int i) { int n = total / 7; actions[i](); return n + total / 7; }
;     static void reset(void) { total = 70; }
;     static void (*never_called)(void) = reset;
;     int main(void) { return other_field(current) + touched(current) + dispatched(1); }
;
; run: -CS -m powerpc
; in: other_field
; count: 2 dvi 4
; in: touched
; count: 2 dvi 4
; in: dispatched
; count: 1 dvi 4
 mes 2,4,4
one
 con 70
 con 0
current
 con one
total
 con 700

 pro $count,0
 loe current
 lof 4
 inc
 loe current
 stf 4
 ret 0
 end 0

 pro $rekey,0
 loe current
 loi 4
 inc
 loe current
 sti 4
 ret 0
 end 0

 pro $tally,0
 ina calls
 ine calls
 ret 0
 end 0
actions
 con $count
 con $tally

 pro $other_field,4
 mes 3,0,4,2,2
 mes 3,-4,4,0,2
 lil 0
 loc 7
 dvi 4
 stl -4
 cal $count
 lil 0
 loc 7
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4

 pro $touched,4
 mes 3,0,4,2,2
 mes 3,-4,4,0,2
 lil 0
 loc 71
 dvi 4
 stl -4
 cal $rekey
 lil 0
 loc 71
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4

 pro $dispatched,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,2
 loe total
 loc 7
 dvi 4
 stl -4
 lae actions
 lol 0
 loc 2
 sli 4
 ads 4
 loi 4
 cai
 loe total
 loc 7
 dvi 4
 lol -4
 adi 4
 ret 4
 end 4

 pro $reset,0
 loc 70
 ste total
 ret 0
 end 0
never_called
 con $reset

 exp $main
 pro $main,0
 loe current
 cal $other_field
 asp 4
 lfr 4
 loe current
 cal $touched
 asp 4
 lfr 4
 adi 4
 loc 1
 cal $dispatched
 asp 4
 lfr 4
 adi 4
 ret 4
 end 0
calls
 bss 4,0,1
 mes 4,13,'test.c\000'
