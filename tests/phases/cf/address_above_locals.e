; A pointer that starts above the whole frame and steps down may reach any narrow local.
;
;     int main(void) { int n = 3; char b[4]; char *p = b + 12; b[0] = 1; p[-12] = n; show(b[0]); return 0; }
;
; run: -O0 -m i80
; no-remark: narrow local set apart
 mes 2,2,2
 mes 4,1,'above.c\000'

 exp $main
 pro $main,8
 mes 3,-8,2,2,2
 mes 3,-2,2,0,2
 mes 3
 mes 9,0
 loc 3
 stl -2
 lal -6
 adp 12
 stl -8
 loc 1
 lal -6
 sti 1
 lol -2
 lol -8
 adp -12
 sti 1
 lal -6
 loi 1
 cal $show
 asp 2
 loc 0
 ret 2
 end 8
