; A copy of a fixed size becomes a block move, unless it overlaps; a fill of bytes goes by words, where they may lie.
;
;     char a[48], b[48];
;     int fill(void) { int i; for (i = 0; i < 43; i++) a[i] = -3; return i; }
;     void skewed(void) { int i; for (i = 1; i < 21; i++) a[i] = 7; }
;     int down(void) { int i; for (i = 41; i >= 0; i--) b[i] = a[i + 4]; return i; }
;     void smear(void) { int i; for (i = 0; i < 40; i++) b[i + 3] = b[i]; }
;     void dump(void) { int i; for (i = 0; i < 48; i++) show(a[i] * 256 + b[i]); }
;     int main(void) { show(fill()); skewed(); a[5] = 9; show(down()); dump(); smear(); dump(); return 0; }
;
; run: -UD -SR -m i386 --for-time=fill,skewed
; remark: fill.*filled by words
; remark: skewed.*filled by words
; remark: down.*loop made a block move
; no-remark: smear.*loop made a block move
; run: -UD -SR -m mips --for-time=fill,skewed
; remark: fill.*filled by words
; no-remark: skewed.*filled by words
 mes 2,4,4

 exp $fill
 pro $fill,4
 mes 3,-4,4,0,6
 mes 3
 zrl -4
6
 lol -4
 loc 43
 bge *3
 loc -3
 lae a
 lol -4
 ads 4
 sti 1
 inl -4
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $skewed
 pro $skewed,4
 mes 3,-4,4,0,5
 mes 3
 loc 1
 stl -4
6
 lol -4
 loc 21
 bge *1
 loc 7
 lae a
 lol -4
 ads 4
 sti 1
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $down
 pro $down,4
 mes 3,-4,4,0,7
 mes 3
 loc 41
 stl -4
6
 lol -4
 zlt *3
 lae a
 lol -4
 loc 4
 adi 4
 ads 4
 loi 1
 lae b
 lol -4
 ads 4
 sti 1
 del -4
 bra *6
3
 lol -4
 ret 4
 end 4

 exp $smear
 pro $smear,4
 mes 3,-4,4,0,6
 mes 3
 zrl -4
6
 lol -4
 loc 40
 bge *1
 lae b
 lol -4
 ads 4
 loi 1
 lae b
 lol -4
 loc 3
 adi 4
 ads 4
 sti 1
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $dump
 pro $dump,4
 mes 3,-4,4,0,6
 mes 3
 zrl -4
6
 lol -4
 loc 48
 bge *1
 lae a
 lol -4
 ads 4
 loi 1
 loc 1
 loc 4
 cii 
 loc 8
 sli 4
 lae b
 lol -4
 ads 4
 loi 1
 loc 1
 loc 4
 cii 
 adi 4
 cal $show
 asp 4
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $main
 pro $main,0
 mes 3
 cal $fill
 lfr 4
 cal $show
 asp 4
 cal $skewed
 loc 9
 lae a+5
 sti 1
 cal $down
 lfr 4
 cal $show
 asp 4
 cal $dump
 cal $smear
 cal $dump
 loc 0
 ret 4
 end 0
 exa b
b
 bss 48,0,1
 exa a
a
 bss 48,0,1
