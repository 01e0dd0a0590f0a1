; A loop may wait on a load in a procedure that only hands it back. What the procedure steps is its own.
;
;     extern int status, step;
;     static void sample(int *ready) { *ready = status & 1; }
;     static void advance(int *count) { *count = (*count & 127) - step; }
;     void wait(void) { int ready; do sample(&ready); while (!ready); }
;     void run(int count) { do advance(&count); while (count > 0); }
;     int main(void) { return 0; }
;
; run: -O0 -m i386
; in: sample
; shows: volatile .*status
; in: advance
; hides: volatile
 mes 2,4,4
 exa status
 exa step

 inp $sample
 pro $sample,0
 mes 3,0,4,2,2
 loe status
 loc 1
 and 4
 sil 0
 ret 0
 end 0

 inp $advance
 pro $advance,0
 mes 3,0,4,2,3
 lil 0
 loc 127
 and 4
 loe step
 sbi 4
 sil 0
 ret 0
 end 0

 exp $wait
 pro $wait,4
1
 lal -4
 cal $sample
 asp 4
 lol -4
 zeq *1
 ret 0
 end 4

 exp $run
 pro $run,0
1
 lal 0
 cal $advance
 asp 4
 lol 0
 zgt *1
 ret 0
 end 0

 exp $main
 pro $main,0
 loc 0
 ret 4
 end 0
