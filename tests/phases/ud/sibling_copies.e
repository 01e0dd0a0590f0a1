; Two copies of one value become one after their source has changed, but not copies of two different values.
;
;     void same(int x)
;     {
;         do { int p = x, q = x; if (x & 1) x *= 3; show(p); show(p); show(q); show(q); } while (x & 1 && x < 99);
;     }
;     void different(int x)
;     {
;         do { int p = x, q; if (x & 1) x *= 3; q = x; if (x & 2) x *= 5; show(p); show(p); show(q); show(q); } while (x & 1 && x < 99);
;     }
;     int main(void) { same(1); different(1); return 0; }
;
; run: -UD -m i386
; in: same
; count: 2 stl
; in: different
; count: 4 stl
 mes 2,4,4

 exp $same
 pro $same,8
 mes 3,0,4,0,7
 mes 3,-8,4,0,3
 mes 3,-4,4,0,3
 mes 3
 mes 9,4
5
 lol 0
 stl -4
 lol 0
 stl -8
 lol 0
 loc 1
 and 4
 zeq *7
 lol 0
 dup 4
 loc 0
 exg 4
 sbu 4
 exg 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 stl 0
7
 lol -4
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 lol 0
 loc 1
 and 4
 zeq *1
 lol 0
 loc 99
 blt *5
1
 ret 0
 end 8

 exp $different
 pro $different,8
 mes 3,0,4,0,10
 mes 3,-8,4,0,3
 mes 3,-4,4,0,3
 mes 3
 mes 9,4
5
 lol 0
 stl -4
 lol 0
 loc 1
 and 4
 zeq *7
 lol 0
 dup 4
 loc 0
 exg 4
 sbu 4
 exg 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 stl 0
7
 lol 0
 stl -8
 lol 0
 loc 2
 and 4
 zeq *10
 lol 0
 dup 4
 loc 2
 slu 4
 exg 4
 dup 8
 asp 4
 adu 4
 exg 4
 asp 4
 stl 0
10
 lol -4
 cal $show
 asp 4
 lol -4
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 lol -8
 cal $show
 asp 4
 lol 0
 loc 1
 and 4
 zeq *1
 lol 0
 loc 99
 blt *5
1
 ret 0
 end 8

 exp $main
 pro $main,0
 mes 3
 mes 9,0
 loc 1
 cal $same
 asp 4
 loc 1
 cal $different
 asp 4
 loc 0
 ret 4
 end 0
 mes 4,10,'/tmp/ack.ack-7f836ea7.i\000'
