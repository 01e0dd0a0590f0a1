; In an object that fills more than half of the address space, a store that is far ahead looks as if it were behind.
;
;     char a[40000];
;     down(v): s = 0; p = v + 39999; do *p = 1; s = s + v[0]; p = p - 1 while p != v - 1; return s
;     up(v):   s = 0; p = v - 39999; do *p = 2; s = s + v[0]; p = p + 1 while p != v + 1; return s
;     main():  show(down(a)); show(up(a + 39999))
;
; run: -SR -m i86
; no-remark: load hoisted
 mes 2,2,2
 exa a
a
 bss 40000,0,1

 exp $down
 pro $down,4
 mes 3,0,2,2,1
 mes 3,-2,2,2,1
 mes 3,-4,2,0,1
 zrl -4
 lol 0
 adp 20000
 adp 19999
 stl -2
1
 loc 1
 lol -2
 sti 1
 lol -4
 lol 0
 loi 1
 adu 2
 stl -4
 lol -2
 adp -1
 stl -2
 lol -2
 lol 0
 adp -1
 cmp
 zne *1
 lol -4
 ret 2
 end

 exp $up
 pro $up,4
 mes 3,0,2,2,1
 mes 3,-2,2,2,1
 mes 3,-4,2,0,1
 zrl -4
 lol 0
 adp -20000
 adp -19999
 stl -2
1
 loc 2
 lol -2
 sti 1
 lol -4
 lol 0
 loi 1
 adu 2
 stl -4
 lol -2
 adp 1
 stl -2
 lol -2
 lol 0
 adp 1
 cmp
 zne *1
 lol -4
 ret 2
 end

 exp $main
 pro $main,0
 lae a
 cal $down
 asp 2
 lfr 2
 cal $show
 asp 2
 lae a
 adp 20000
 adp 19999
 cal $up
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
