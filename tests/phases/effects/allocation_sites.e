; What two calls of malloc return is apart, even after it has been in memory; unless the C library is not believed.
;
;     void *malloc(unsigned bytes);
;     static int *left, *right;
;     static int f(void) { *right = *left / 7; return *left / 7; }
;     int main(int argc)
;     {
;         if (argc != 12345)
;             return 0;
;         left = malloc(4);
;         right = malloc(4);
;         *left = 70;
;         return f();
;     }
;
; run: -CS -m powerpc
; in: f
; count: 1 dvi 4
; run: -CS -m powerpc --freestanding
; in: f
; count: 2 dvi 4
 mes 2,4,4

 pro $f,0
 ina left
 loe left
 loi 4
 loc 7
 dvi 4
 ina right
 loe right
 sti 4
 loe left
 loi 4
 loc 7
 dvi 4
 ret 4
 end 0

 exp $main
 pro $main,0
 mes 3,0,4,0,1
 lol 0
 loc 12345
 beq *4
 loc 0
 bra *1
4
 loc 4
 cal $malloc
 asp 4
 lfr 4
 ste left
 loc 4
 cal $malloc
 asp 4
 lfr 4
 ste right
 loc 70
 loe left
 sti 4
 cal $f
 lfr 4
1
 ret 4
 end 0
right
 bss 4,0,1
left
 bss 4,0,1
 mes 4,12,'test.c\000'
