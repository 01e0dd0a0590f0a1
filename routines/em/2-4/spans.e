; Made from routines/spans.c by tools/compile-routines.
 mes 2,2,4
 pro $skip_members,4
 mes 3,4,4,2,2
 mes 3,0,4,2,4
 mes 3,-4,4,2,5
 mes 3
 mes 9,8
 ldl 4
 sdl -4
4
 ldl -4
 loi 1
 zeq *3
 ldl -4
 dup 4
 adp 1
 sdl -4
 loi 1
 ldl 0
 loi 1
 bne *4
 ldl 0
 adp 1
 sdl 0
 ldl 4
 sdl -4
 bra *4
3
 ldl 0
 ret 4
 end 4
 pro $skip_others,8
 mes 3,4,4,2,1
 mes 3,0,4,2,5
 mes 3,-8,2,0,2
 mes 3,-6,2,0,2
 mes 3,-4,4,2,4
 mes 3
 mes 14,1,4,1
 mes 9,8
6
 ldl 0
 loi 1
 dup 2
 stl -6
 zeq *3
 ldl 4
 sdl -4
10
 ldl -4
 loi 1
 dup 2
 stl -8
 zeq *4
 lol -8
 lol -6
 bne *8
 ldl 0
 bra *1
8
 ldl -4
 adp 1
 sdl -4
 bra *10
4
 ldl 0
 adp 1
 sdl 0
 bra *6
3
 ldl 0
1
 ret 4
 end 8
 exp $own_strspn
 pro $own_strspn,0
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 mes 3
 mes 9,8
 ldl 4
 ldl 0
 cal $skip_members
 asp 8
 lfr 4
 ldl 0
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
 ldl 4
 ldl 0
 cal $skip_others
 asp 8
 lfr 4
 ldl 0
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
 ldl 4
 ldl 0
 cal $skip_others
 asp 8
 lfr 4
 sdl 0
 ldl 0
 loi 1
 zeq *4
 ldl 0
 bra *1
4
 ldc 0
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
 ldl 0
 ldc 0
 cms 4
 zne *4
 lde .1
 dup 4
 sdl 0
 ldc 0
 cms 4
 zne *4
 ldc 0
 bra *1
4
 ldl 4
 ldl 0
 cal $skip_members
 asp 8
 lfr 4
 sdl 0
 ldl 4
 ldl 0
 cal $skip_others
 asp 8
 lfr 4
 sdl -4
 ldl -4
 loi 1
 zeq *8
 ldl -4
 adp 1
 bra *9
8
 ldc 0
9
 sde .1
 ldl -4
 loi 1
 zeq *11
 loc 0
 ldl -4
 sti 1
11
 ldl -4
 ldl 0
 cms 4
 zne *14
 ldc 0
 bra *1
14
 ldl 0
1
 ret 4
 end 4
 mes 4,0,'spans.c\000'
