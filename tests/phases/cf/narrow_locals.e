; A char beside an array becomes a variable if no address of the frame can reach it. Elements that are named stay.
;
;     In counted, `unsigned char i; char a[9]`, the index is below 9.
;     In below, `char a[8], c`, the array goes to a procedure that only steps upwards.
;     In fenced, `char c; int k; char a[8]`, it goes to one that steps down, but k lies between.
;     In element, upper and overrun, a[0], a[7] and a[9] are named, and also written through a pointer or an index.
;
; run: -O0 -m i386
; remark: counted: narrow local set apart: at -1 .[0-9]
; remark: below: narrow local set apart: at -9 .[0-9]
; remark: fenced: narrow local set apart: at -1 .[0-9]
; remark: overrun: narrow local set apart: at -11 .[0-9]
; no-remark: (element|upper|overrun): narrow local set apart: at -[18] .[0-9]
; in: below
; count: 1 loi 1
; run: -O4 -m i386
 mes 2,4,4
 pro $fill,0
 mes 3,4,4,0,3
 mes 3,0,4,2,2
 mes 3
 mes 9,8
4
 lol 4
 dup 4
 dec
 stl 4
 zle *1
 lol 4
 lol 0
 sti 1
 lol 0
 adp 1
 stl 0
 bra *4
1
 ret 0
 end 0
 pro $back,0
 mes 3,4,4,0,3
 mes 3,0,4,2,3
 mes 3
 mes 9,8
4
 lol 4
 dup 4
 dec
 stl 4
 zle *1
 lol 4
 loc 5
 adi 4
 loc 1
 loc 4
 cii
 lol 0
 adp -1
 stl 0
 lol 0
 sti 1
 bra *4
1
 ret 0
 end 0
 exp $counted
 pro $counted,12
 mes 3
 mes 9,0
 loc 0
 lal -1
 sti 1
6
 lal -1
 loi 1
 loc 9
 bge *3
 lal -1
 loi 1
 loc 1
 loc 4
 cii
 lal -10
 lal -1
 loi 1
 ads 4
 sti 1
 lal -1
 loi 1
 inc
 loc 4
 loc 4
 ciu
 lal -1
 sti 1
 bra *6
3
 lal -10
 lal -1
 loi 1
 loc 2
 sbi 4
 ads 4
 loi 1
 loc 1
 loc 4
 cii
 ret 4
 end 12
 exp $below
 pro $below,12
 mes 3,0,4,0,3
 mes 3
 mes 9,4
 lol 0
 lal -9
 sti 1
 lol 0
 lal -8
 cal $fill
 asp 8
 lal -6
 loi 1
 loc 1
 loc 4
 cii
 lal -9
 loi 1
 loc 1
 loc 4
 cii
 adi 4
 ret 4
 end 12
 exp $fenced
 pro $fenced,16
 mes 3,0,4,0,2
 mes 3,-8,4,0,2
 mes 3
 mes 9,4
 lol 0
 dup 4
 stl -8
 lal -1
 sti 1
 lol -8
 lal -9
 cal $back
 asp 8
 lal -16
 lol 0
 ads 4
 loi 1
 loc 1
 loc 4
 cii
 lal -1
 loi 1
 loc 1
 loc 4
 cii
 adi 4
 ret 4
 end 16
 exp $element
 pro $element,8
 mes 3,0,4,0,1
 mes 3
 mes 9,4
 loc 1
 lal -8
 sti 1
 lol 0
 lal -1
 cal $back
 asp 8
 lal -8
 loi 1
 loc 1
 loc 4
 cii
 ret 4
 end 8
 exp $upper
 pro $upper,8
 mes 3,0,4,0,1
 mes 3
 mes 9,4
 loc 9
 lal -1
 sti 1
 lol 0
 lal -8
 cal $fill
 asp 8
 lal -1
 loi 1
 loc 1
 loc 4
 cii
 ret 4
 end 8
 exp $overrun
 pro $overrun,12
 mes 3
 mes 9,0
 loc 0
 lal -1
 sti 1
 loc 0
 lal -11
 sti 1
6
 lal -11
 loi 1
 loc 10
 bge *3
 loc 7
 lal -10
 lal -11
 loi 1
 ads 4
 sti 1
 lal -11
 loi 1
 inc
 loc 4
 loc 4
 ciu
 lal -11
 sti 1
 bra *6
3
 lal -1
 loi 1
 loc 1
 loc 4
 cii
 ret 4
 end 12
 exp $main
 pro $main,0
 mes 3
 mes 9,0
 cal $counted
 lfr 4
 cal $show
 asp 4
 loc 5
 cal $below
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 4
 cal $fenced
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 7
 cal $element
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 8
 cal $upper
 asp 4
 lfr 4
 cal $show
 asp 4
 cal $overrun
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
 mes 4,10,"narrow.c"
