; As in Basic, two case jumps go through one table, which is external, and an exit is entered with stacks of two
; depths. They share a switch, the table keeps only its name, and the exit is lifted twice.
;
; run: -O0 -m i386
; no-remark: passed through
; count: 1 cs[ab] 4
; has: exa returns
; run: -O4 -m i386
 mes 2,4,4
step
 con 0

 exp $main
 pro $main,0
 exa returns
returns
 rom *4,1,2,*1,*2,*3
 ine step
 loe step
 lae returns
 csa 4
1
 loc 10
 cal $show
 asp 4
2
 ine step
 loe step
 lae returns
 csa 4
3
 loc 7
 loe step
 zne *5
 asp 4
4
 loc 8
 loc 9
5
 ret 4
 end
