; A counter that is read after its loop is worked out there: from the count, or from the pointer that replaced it.
; One that is stepped only now and then is not.
;
;     struct item { int key, a, b; } t[9];
;     int counted(int n) { int i, k = 5; for (i = 0; i < n; i++) { t[i].key = n; k += 3; } return i * 100 + k; }
;     int searched(char *d, char *s) { int i; for (i = 0; s[i]; i++) d[i] = s[i] ^ 32; return i; }
;     int sometimes(int n) { int i, k = 0; for (i = 0; i < n; i++) if (t[i].key & 1) k++; return k; }
;     int main(void)
;     {
;         static char text[60] = "abcdefgh";
;         int n;
;         for (n = 9; n >= 0; n--) { show(counted(n)); show(sometimes(9)); show(searched(text + 20, text + n)); }
;         return 0;
;     }
;
; run: -UD -SR -m i86 -s900
; remark: counted.*final value computed
; remark: searched.*final value computed
; no-remark: sometimes.*final value computed
 mes 2,2,2

 exp $counted
 pro $counted,4
 mes 3,0,2,0,2
 mes 3,-4,2,0,4
 mes 3,-2,2,0,6
 mes 3
 mes 9,2
 loc 5
 stl -4
 zrl -2
6
 lol -2
 lol 0
 bge *3
 lol 0
 lae t
 lol -2
 loc 1
 slu 2
 dup 2
 loc 0
 exg 2
 sbu 2
 exg 2
 loc 2
 slu 2
 exg 2
 dup 4
 asp 2
 adu 2
 exg 2
 asp 2
 ads 2
 sti 2
 loc 3
 lol -4
 adi 2
 stl -4
 inl -2
 bra *6
3
 lol -2
 loc 2
 slu 2
 dup 2
 loc 3
 slu 2
 exg 2
 dup 4
 asp 2
 sbu 2
 exg 2
 loc 2
 slu 2
 exg 2
 dup 4
 asp 2
 adu 2
 exg 2
 asp 2
 lol -4
 adi 2
 ret 2
 end 4

 exp $searched
 pro $searched,2
 mes 3,0,2,2,1
 mes 3,2,2,2,2
 mes 3,-2,2,0,7
 mes 3
 mes 9,4
 zrl -2
6
 lol 2
 lol -2
 ads 2
 loi 1
 zeq *3
 lol 2
 lol -2
 ads 2
 loi 1
 loc 1
 loc 2
 cii 
 loc 32
 xor 2
 loc 1
 loc 2
 cii 
 lol 0
 lol -2
 ads 2
 sti 1
 inl -2
 bra *6
3
 lol -2
 ret 2
 end 2

 exp $sometimes
 pro $sometimes,4
 mes 3,0,2,0,1
 mes 3,-4,2,0,4
 mes 3,-2,2,0,5
 mes 3
 mes 9,2
 zrl -4
 zrl -2
6
 lol -2
 lol 0
 bge *3
 lae t
 lol -2
 loc 1
 slu 2
 dup 2
 loc 0
 exg 2
 sbu 2
 exg 2
 loc 2
 slu 2
 exg 2
 dup 4
 asp 2
 adu 2
 exg 2
 asp 2
 ads 2
 loi 2
 loc 1
 and 2
 zeq *4
 inl -4
4
 inl -2
 bra *6
3
 lol -4
 ret 2
 end 4

 exp $main
 pro $main,2
 mes 3,-2,2,0,6
 mes 3
 mes 9,0
.1
 con 'abcdefgh\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000'
 loc 9
 stl -2
6
 lol -2
 zlt *3
 lol -2
 cal $counted
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 9
 cal $sometimes
 asp 2
 lfr 2
 cal $show
 asp 2
 lae .1
 lol -2
 ads 2
 lae .1+20
 cal $searched
 asp 4
 lfr 2
 cal $show
 asp 2
 del -2
 bra *6
3
 loc 0
 ret 2
 end 2
 exa t
t
 bss 54,0,1
 mes 4,12,'/tmp/ack.ack-278b73ae.i\000'
