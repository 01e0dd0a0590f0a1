; Made from routines/spans.c by tools/compile-routines.
 mes 2,2,2
 pro $skip_members,2
 mes 3,0,2,2,4
 mes 3,2,2,2,2
 mes 3,-2,2,2,5
 mes 3
 mes 9,4
 lol 2
 stl -2
4
 lol -2
 loi 1
 zeq *3
 lol -2
 dup 2
 adp 1
 stl -2
 loi 1
 lol 0
 loi 1
 bne *4
 lol 0
 adp 1
 stl 0
 lol 2
 stl -2
 bra *4
3
 lol 0
 ret 2
 end 2
 pro $skip_others,6
 mes 3,0,2,2,5
 mes 3,2,2,2,1
 mes 3,-6,2,0,2
 mes 3,-4,2,0,2
 mes 3,-2,2,2,4
 mes 3
 mes 14,1,2,1
 mes 9,4
6
 lol 0
 loi 1
 dup 2
 stl -4
 zeq *3
 lol 2
 stl -2
10
 lol -2
 loi 1
 dup 2
 stl -6
 zeq *4
 lol -6
 lol -4
 bne *8
 lol 0
 bra *1
8
 lol -2
 adp 1
 stl -2
 bra *10
4
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol 0
1
 ret 2
 end 6
 exp $own_strspn
 pro $own_strspn,0
 mes 3,0,2,2,2
 mes 3,2,2,2,1
 mes 3
 mes 9,4
 lol 2
 lol 0
 cal $skip_members
 asp 4
 lfr 2
 lol 0
 sbs 2
 loc 2
 loc 2
 ciu
 ret 2
 end 0
 exp $own_strcspn
 pro $own_strcspn,0
 mes 3,0,2,2,2
 mes 3,2,2,2,1
 mes 3
 mes 9,4
 lol 2
 lol 0
 cal $skip_others
 asp 4
 lfr 2
 lol 0
 sbs 2
 loc 2
 loc 2
 ciu
 ret 2
 end 0
 exp $own_strpbrk
 pro $own_strpbrk,0
 mes 3,0,2,2,4
 mes 3,2,2,2,1
 mes 3
 mes 14,1,2,1
 mes 9,4
 lol 2
 lol 0
 cal $skip_others
 asp 4
 lfr 2
 stl 0
 lol 0
 loi 1
 zeq *4
 lol 0
 bra *1
4
 loc 0
1
 ret 2
 end 0
 exp $own_strtok
 pro $own_strtok,2
 mes 3,0,2,2,7
 mes 3,2,2,2,2
 mes 3,-2,2,2,6
 mes 3
 mes 14,1,2,1
 mes 14,9,2,1
 mes 9,4
.1
 bss 2,0,1
 lol 0
 zne *4
 loe .1
 dup 2
 stl 0
 zne *4
 loc 0
 bra *1
4
 lol 2
 lol 0
 cal $skip_members
 asp 4
 lfr 2
 stl 0
 lol 2
 lol 0
 cal $skip_others
 asp 4
 lfr 2
 stl -2
 lol -2
 loi 1
 zeq *8
 lol -2
 adp 1
 bra *9
8
 loc 0
9
 ste .1
 lol -2
 loi 1
 zeq *11
 loc 0
 lol -2
 sti 1
11
 lol -2
 lol 0
 bne *14
 loc 0
 bra *1
14
 lol 0
1
 ret 2
 end 2
 mes 4,0,'spans.c\000'
