; The caller of another library's setjmp passes through, as nothing shows where the second return goes.
;
;     int my_setjmp(int *place), my_function(int *place);
;     static int place[5];
;     int guarded(int n) { return my_setjmp(place) ? n : 0; }
;     int plain(int n) { return my_function(place) ? n : 0; }
;     int main(void) { return 0; }
;
; run: -O4 -m i386
; remark: guarded.*procedure passed through
; no-remark: plain.*procedure passed through
 mes 2,4,4

 exp $guarded
 pro $guarded,0
 mes 3,0,4,0,1
 ina place
 lae place
 cal $my_setjmp
 asp 4
 lfr 4
 zeq *4
 lol 0
 bra *1
4
 loc 0
1
 ret 4
 end 0

 exp $plain
 pro $plain,0
 mes 3,0,4,0,1
 lae place
 cal $my_function
 asp 4
 lfr 4
 zeq *4
 lol 0
 bra *1
4
 loc 0
1
 ret 4
 end 0

 exp $main
 pro $main,0
 loc 0
 ret 4
 end 0
place
 bss 20,0,1
 mes 4,5,'test.c\000'
