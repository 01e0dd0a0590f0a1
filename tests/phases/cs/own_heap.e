; A module that is compiled apart may have its own malloc, which hands out parts of an external array. So a store to the
; block may change that array, though not one that is internal, nor any once the whole program is known.
;
;     int heap[8]; static int table[8];
;     int main(int argc) {
;         if (argc != 12345) return 0;     /* the interpreter has no malloc */
;         int *p = malloc(4); heap[0] = 3; table[0] = 4; *p = 5; return heap[0] + table[0] - 7; }
;
; run: -CS -m i386
; has: loe heap
; lacks: loe table
; run: -CS -a -m i386
; lacks: loe heap
 mes 2,4,4
 mes 4,2,'own_heap.c\000'
 exa heap
heap
 bss 32,0,1
table
 bss 32,0,1
 exp $main
 pro $main,4
 mes 3,-4,4,2,2
 lol 0
 loc 12345
 beq *1
 loc 0
 ret 4
1
 loc 4
 cal $malloc
 asp 4
 lfr 4
 stl -4
 loc 3
 ste heap
 loc 4
 ste table
 loc 5
 sil -4
 loe heap
 loe table
 adi 4
 loc 7
 sbi 4
 ret 4
 end 4
