; The front end does not mark an assignment whose value is used. So where there may be interrupts, a store that they can
; see stays, and stays in its loop; unless no source has the word volatile.
;
;     int head, ring[16], *where = &head;
;     void interrupt(void) { ring[0] = 0; }
;     int pulse(volatile int *port) { int a, b; a = *port = 1; b = *port = 0; return a + b; }
;     void fill(int n) { while (n-- > 0) ring[head++ & 15] = n; }
;     int main(void) { int port; fill(3); return pulse(&port) + head; }
;
; run: -LV -m powerpc
; in: pulse
; count: 2 sil 0
; run: -LV -m powerpc --no-volatile
; in: pulse
; count: 1 sil 0
; run: -SR -m powerpc
; remark: fill.*stores kept
; run: -SR -m powerpc --no-volatile
; remark: fill.*stores deferred
 mes 2,4,4
 exa where
where
 con head

 exp $interrupt
 pro $interrupt,0
 zre ring
 ret 0
 end 0

 exp $pulse
 pro $pulse,8
 mes 3,0,4,2,2
 mes 3,-8,4,0,2
 mes 3,-4,4,0,2
 loc 1
 dup 4
 sil 0
 stl -4
 loc 0
 dup 4
 sil 0
 stl -8
 lol -4
 lol -8
 adi 4
 ret 4
 end 8

 exp $fill
 pro $fill,0
 mes 3,0,4,0,3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 lol 0
 lae ring
 loe head
 dup 4
 inc
 ste head
 loc 15
 and 4
 loc 2
 sli 4
 ads 4
 sti 4
 bra *4
1
 ret 0
 end 0

 exp $main
 pro $main,4
 loc 3
 cal $fill
 asp 4
 lal -4
 cal $pulse
 asp 4
 lfr 4
 loe head
 adi 4
 ret 4
 end 4
 exa ring
ring
 bss 64,0,1
 exa head
head
 bss 4,0,1
 mes 4,5,'test.c\000'
