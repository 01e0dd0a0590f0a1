; stack[top++] = x and stack[--top] keep no copy of a global counter, unless the store may change it.
;
;     f(x): t = top; top = t + 1; word[a + t * 4] = x
;     e(): t = top - 1; top = t; return word[a + t * 4]
;     g(p): t = top; top = t + 1; word[p] = t
;     main(): f(5); f(6); show(e()); g(address(top)); show(top)
;
; run: -LV -m i386
; in: f
; remark: counter updated in memory
; hides: v[0-9]+ =
; in: e
; shows: \[top\] = \[top\]
; in: g
; shows: v[0-9]+ =
 mes 2,4,4
 exa a
a
 con 10,20,30,40,50,60,70,80
 exa top
top
 con 0

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loe top
 stl -4
 lol -4
 loc 1
 adi 4
 ste top
 lol 0
 lae a
 lol -4
 loc 4
 mli 4
 ads 4
 sti 4
 ret 0
 end

 exp $e
 pro $e,4
 mes 3,-4,4,0,1
 loe top
 loc 1
 sbi 4
 stl -4
 lol -4
 ste top
 lae a
 lol -4
 loc 4
 mli 4
 ads 4
 loi 4
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 loe top
 stl -4
 lol -4
 loc 1
 adi 4
 ste top
 lol -4
 lol 0
 sti 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 5
 cal $f
 asp 4
 loc 6
 cal $f
 asp 4
 cal $e
 lfr 4
 cal $show
 asp 4
 lae top
 cal $g
 asp 4
 loe top
 cal $show
 asp 4
 loc 0
 ret 4
 end
