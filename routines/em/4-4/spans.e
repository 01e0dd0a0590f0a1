; Made from routines/spans.c by tools/compile-routines.
 mes 2,4,4
 pro $skip_members,4
 mes 3,4,4,2,2
 mes 3,0,4,2,4
 mes 3,-4,4,2,5
 mes 3
 mes 9,8
 lol 4
 stl -4
4
 lol -4
 loi 1
 zeq *3
 lol -4
 dup 4
 adp 1
 stl -4
 loi 1
 lol 0
 loi 1
 bne *4
 lol 0
 adp 1
 stl 0
 lol 4
 stl -4
 bra *4
3
 lol 0
 ret 4
 end 4
 pro $skip_others,12
 mes 3,4,4,2,1
 mes 3,0,4,2,5
 mes 3,-12,4,0,2
 mes 3,-8,4,0,2
 mes 3,-4,4,2,4
 mes 3
 mes 14,1,4,1
 mes 9,8
6
 lol 0
 loi 1
 dup 4
 stl -8
 zeq *3
 lol 4
 stl -4
10
 lol -4
 loi 1
 dup 4
 stl -12
 zeq *4
 lol -12
 lol -8
 bne *8
 lol 0
 bra *1
8
 lol -4
 adp 1
 stl -4
 bra *10
4
 lol 0
 adp 1
 stl 0
 bra *6
3
 lol 0
1
 ret 4
 end 12
 exp $own_strspn
 pro $own_strspn,0
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 mes 3
 mes 9,8
 lol 4
 lol 0
 cal $skip_members
 asp 8
 lfr 4
 lol 0
 sbs 4
 loc 4
 loc 4
 ciu
 ret 4
 end 0
 exp $own_strcspn
 pro $own_strcspn,0
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 mes 3
 mes 9,8
 lol 4
 lol 0
 cal $skip_others
 asp 8
 lfr 4
 lol 0
 sbs 4
 loc 4
 loc 4
 ciu
 ret 4
 end 0
 exp $own_strpbrk
 pro $own_strpbrk,0
 mes 3,4,4,2,1
 mes 3,0,4,2,4
 mes 3
 mes 14,1,4,1
 mes 9,8
 lol 4
 lol 0
 cal $skip_others
 asp 8
 lfr 4
 stl 0
 lol 0
 loi 1
 zeq *4
 lol 0
 bra *1
4
 loc 0
1
 ret 4
 end 0
 exp $own_strtok
 pro $own_strtok,4
 mes 3,4,4,2,2
 mes 3,0,4,2,7
 mes 3,-4,4,2,6
 mes 3
 mes 14,1,4,1
 mes 14,9,4,1
 mes 9,8
.1
 bss 4,0,1
 lol 0
 zne *4
 loe .1
 dup 4
 stl 0
 zne *4
 loc 0
 bra *1
4
 lol 4
 lol 0
 cal $skip_members
 asp 8
 lfr 4
 stl 0
 lol 4
 lol 0
 cal $skip_others
 asp 8
 lfr 4
 stl -4
 lol -4
 loi 1
 zeq *8
 lol -4
 adp 1
 bra *9
8
 loc 0
9
 ste .1
 lol -4
 loi 1
 zeq *11
 loc 0
 lol -4
 sti 1
11
 lol -4
 lol 0
 bne *14
 loc 0
 bra *1
14
 lol 0
1
 ret 4
 end 4
 mes 4,0,'spans.c\000'
