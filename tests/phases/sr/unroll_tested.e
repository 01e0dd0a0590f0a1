; A loop that is not counted keeps its tests, and each exit finds both pointers where they should be.
;
;     char *copy(char *to, char *from) { while (*from) *to++ = *from++; return to; }
;     int main(void)
;     {
;         static char text[] = "abcdefghijkl", out[13];
;         int i;
;         for (i = 0; i <= 12; i++) show(copy(out, text + i) - out + out[0]);
;         return 0;
;     }
;
; run: -SR -m powerpc -s900
; remark: copy.*loop unrolled
 mes 2,4,4

 exp $copy
 pro $copy,0
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 mes 3
4
 lol 4
 loi 1
 zeq *3
 lol 4
 dup 4
 adp 1
 stl 4
 loi 1
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 bra *4
3
 lol 0
 ret 4
 end 0

 exp $main
 pro $main,4
 mes 3,-4,4,0,1
 mes 3
.1
 con 'abcdefghijkl\000'
.2
 bss 16,0,1
 zrl -4
6
 lol -4
 loc 12
 bgt *3
 lae .1
 lol -4
 ads 4
 lae .2
 cal $copy
 asp 8
 lfr 4
 lae .2
 sbs 4
 lae .2
 loi 1
 loc 1
 loc 4
 cii
 adi 4
 cal $show
 asp 4
 inl -4
 bra *6
3
 loc 0
 ret 4
 end 4
