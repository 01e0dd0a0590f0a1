; Old C may reach its second parameter from the address of its first, by a constant step.
;
;     f(a, b) int *a, *b; { int **p = &a; *p[1] = *b + 4; }
;     main() { static y = 1; int old = y; f(0, &y); return old; }
;
; run: -O0 -m i386
; run: -O4 -m i386
 mes 2,4,4
y
 con 1

 inp $f
 pro $f,4
 mes 3,4,4,2,2
 mes 3,-4,4,2,2
 lal 0
 stl -4
 lil 4
 loc 4
 adu 4
 lol -4
 lof 4
 sti 4
 ret 0
 end

 exp $main
 pro $main,4
 mes 3,-4,4,0,2
 loe y
 stl -4
 lae y
 loc 0
 cal $f
 asp 8
 lol -4
 ret 4
 end
